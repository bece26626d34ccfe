declare module 'virtual:trackbook/pages' {
  export const routes: { path: string; parameter?: string }[];
  export function pageAt(path: string): Promise<import('../site/page.ts').Page>;
}

declare module 'virtual:trackbook/components/*' {
  const component: (props: import('../site/page.ts').PageProps) => unknown;
  export default component;
}
