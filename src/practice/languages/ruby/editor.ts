import { StreamLanguage } from '@codemirror/language';
import { ruby } from '@codemirror/legacy-modes/mode/ruby';
import { defineEditor } from '../../../client/practice/editor.ts';

defineEditor((path) => (path.endsWith('.rb') ? StreamLanguage.define(ruby) : []));
