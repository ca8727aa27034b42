export const Subscription = (_props: { reference: string }): null => null;
