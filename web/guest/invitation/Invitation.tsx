export const Invitation = (_props: { reference: string; id: string }): null => null;
