import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { StyleModule } from 'style-mod';
import { formatMessage } from '../../messages/format.ts';
import type { EditorSetup, Messages } from '../../practice/setup.ts';

// CodeMirror would add a <style>, which a strict Content-Security-Policy refuses. It adopts a sheet instead when its
// root has no head, so it is given the document's sheets under another name.
const sheets = {
  ownerDocument: document,
  get adoptedStyleSheets(): CSSStyleSheet[] {
    return document.adoptedStyleSheets;
  },
  set adoptedStyleSheets(list) {
    document.adoptedStyleSheets = list;
  },
};
const mount = StyleModule.mount.bind(StyleModule);
StyleModule.mount = (_root, modules) => mount(sheets as unknown as DocumentOrShadowRoot, modules);

/** The classes of the site's code blocks, so that code looks the same in both. */
const HIGHLIGHTING = HighlightStyle.define([
  { tag: tags.comment, class: 'c' },
  { tag: [tags.keyword, tags.self], class: 'k' },
  { tag: [tags.string, tags.regexp], class: 's' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.escape], class: 'n' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'f' },
  { tag: [tags.typeName, tags.className, tags.tagName], class: 't' },
  { tag: [tags.special(tags.variableName), tags.meta], class: 'v' },
]);

/** CodeMirror's own words, by the English that it looks them up by. It writes "$" for a value. */
function phrasesOf(messages: Messages): Record<string, string> {
  return {
    'Control character': messages.controlCharacter,
    'Selection deleted': messages.selectionDeleted,
    Find: messages.find,
    Replace: messages.replaceWith,
    next: messages.findNext,
    previous: messages.findPrevious,
    all: messages.findAll,
    'match case': messages.matchCase,
    'by word': messages.wholeWord,
    regexp: messages.regularExpression,
    replace: messages.replaceMatch,
    'replace all': messages.replaceAll,
    close: messages.closeSearch,
    'current match': messages.currentMatch,
    'on line': messages.onLine,
    'replaced match on line $': formatMessage(messages.replacedOnLine, { line: '$' }),
    'replaced $ matches': formatMessage(messages.replacedMatches, { count: '$' }),
    'Go to line': messages.goToLine,
    go: messages.go,
  };
}

/** Indents the lines when the cursor is at the start of one or some text is selected, and otherwise types an indent. */
export function insertIndent(view: EditorView): boolean {
  const { state } = view;
  const { empty, head } = state.selection.main;
  const isAfterText = state.sliceDoc(state.doc.lineAt(head).from, head).trim() !== '';
  if (state.readOnly || !empty || !isAfterText) return indentMore(view);
  view.dispatch(state.replaceSelection(state.facet(indentUnit)), { scrollIntoView: true, userEvent: 'input' });
  return true;
}

const KEYS = keymap.of([
  ...closeBracketsKeymap,
  // The page runs the tests on that key.
  ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
  ...historyKeymap,
  ...searchKeymap,
  { key: 'Tab', run: insertIndent, shift: indentLess },
]);

interface CodeOptions {
  path: string;
  text: string;
  syntax: Extension;
  /** Without it the code is read-only. */
  onEdit?: () => void;
}

export function createCodeState({ path, text, syntax, onEdit }: CodeOptions, setup: EditorSetup): EditorState {
  const { indent, messages } = setup;
  const label = formatMessage(onEdit ? messages.editorLabel : messages.readOnlyLabel, { file: path });
  const access = onEdit
    ? [
        history(),
        closeBrackets(),
        indentOnInput(),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
        EditorView.contentAttributes.of({ 'aria-describedby': 'tb-editor-keys' }),
      ]
    : [EditorState.readOnly.of(true), EditorView.editable.of(false)];
  return EditorState.create({
    doc: text,
    extensions: [
      access,
      syntax,
      KEYS,
      lineNumbers(),
      highlightSpecialChars(),
      bracketMatching(),
      syntaxHighlighting(HIGHLIGHTING),
      indentUnit.of(indent.style === 'tab' ? '\t' : ' '.repeat(indent.size)),
      EditorState.tabSize.of(indent.size),
      EditorState.phrases.of(phrasesOf(messages)),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    ],
  });
}
