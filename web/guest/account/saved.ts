export interface SavedDetails {
  name: string;
  email: string;
  phone: string;
}

export const savedDetails = (): Promise<SavedDetails | null> => Promise.resolve(null);
