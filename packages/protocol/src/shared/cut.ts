/**
 * The `cause` of an error about a response that ended before its outcome, with no fault of the connection to show for it.
 * An empty one is only `likely` cut, since a status that CORS hides looks the same.
 */
export interface Cut {
  cut: "certain" | "likely";
}

/** The trailer with which a gateway says that its status stands in for one that the backend never sent. */
export const CUT_TRAILER = "protolane-cut";
