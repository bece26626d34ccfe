// The compile step bundles these files as their text.
declare module '*.py' {
  const text: string;
  export default text;
}

declare module '*.rb' {
  const text: string;
  export default text;
}
