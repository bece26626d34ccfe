import { javascript } from '@codemirror/lang-javascript';
import { defineEditor } from '../../../client/practice/editor.ts';

defineEditor((path) => (/\.([cm]?[jt]s|json)$/.test(path) ? javascript({ typescript: path.endsWith('ts') }) : []));
