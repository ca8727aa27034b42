export interface PageProps {
  /** The `:parameters` of the page's path. */
  params: Record<string, string>;
}
