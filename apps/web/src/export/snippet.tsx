import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";

export function Snippet({ id, what, text }: { id?: string; what: string; text: string }): VNode {
  const [isCopied, setCopied] = useState(false);
  const block = useRef<HTMLPreElement>(null);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), 1500);
    } catch {
      // A page that is not secure has no clipboard, but the text can be made ready for Ctrl-C.
      if (block.current) getSelection()?.selectAllChildren(block.current);
    }
  };
  return (
    <div class="snippet">
      <pre id={id} ref={block} tabIndex={0} role="group" aria-label={`The ${what}`}>
        {text}
      </pre>
      <button type="button" aria-label={`Copy the ${what}`} onClick={copy}>
        {isCopied ? "Copied" : "Copy"}
      </button>
    </div>
  );
}
