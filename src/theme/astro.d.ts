// For plain `tsc`. `astro check` knows each component's own props.
declare module '*.astro' {
  const component: (props: never) => unknown;
  export default component;
}
