import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { type Catalog, createCatalog } from "../messages/catalog.ts";

/** What every part of the page reads messages with. */
export interface Reader {
  catalog: Catalog;
  /** Whether credentials are shown. */
  isRevealed: boolean;
}

export const emptyCatalog = createCatalog({ files: [], problems: [] });

export const ReaderContext = createContext<Reader>({ catalog: emptyCatalog, isRevealed: false });

export function useReader(): Reader {
  return useContext(ReaderContext);
}
