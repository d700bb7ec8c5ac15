export const en = {
  notLoaded: "A part of Transport could not be loaded. Check the connection and try again.",
  crashed: "The calculation stopped, perhaps for lack of memory. Close other workbooks and try again.",
  noMemory:
    "There is not enough memory for a problem this large. Close other workbooks, or use the command line.",
  unexpected: (detail: string): string => `Transport ran into a fault of its own: ${detail}`,
};
