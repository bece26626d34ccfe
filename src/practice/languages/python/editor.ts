import { python } from '@codemirror/lang-python';
import { defineEditor } from '../../../client/practice/editor.ts';

defineEditor((path) => (path.endsWith('.py') ? python() : []));
