/** The components that a site may replace. The layout imports each from a virtual module. */
export const COMPONENT_NAMES = ['Head', 'Header', 'Sidebar', 'PageEnd', 'Footer'] as const;

export type ComponentName = (typeof COMPONENT_NAMES)[number];

export const COMPONENT_MODULE = 'virtual:trackbook/components/';
