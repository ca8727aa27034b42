/** How many things need a person; undefined until that is known. */
export function useToDoCount(): number | undefined {
  return undefined;
}
