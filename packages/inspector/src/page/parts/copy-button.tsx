import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "./icon.tsx";

export function CopyButton({ label, text }: { label: string; text(): string }): JSX.Element {
  const [result, setResult] = useState<{ isCopied: boolean }>();
  useEffect(() => {
    const timer = setTimeout(() => setResult(undefined), 2000);
    return () => clearTimeout(timer);
  }, [result]);

  return (
    <>
      <button type="button" onClick={async () => setResult({ isCopied: await copy(text()) })}>
        <Icon name={!result ? "copy" : result.isCopied ? "check" : "close"} />
        {label}
      </button>
      <span role="status" class={result?.isCopied === false ? "mistake" : "unseen"}>
        {result && (result.isCopied ? "Copied" : "The browser does not let this page copy.")}
      </span>
    </>
  );
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain HTTP, as under `vite --host`, has only the old way.
    function fill(event: ClipboardEvent): void {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    }
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  }
}
