export const en = {
  blankOrZero:
    "Excel does not say whether the zeros here are blank cells. Type x for a closed route, - for no limit and '0 for a real zero, or press Solve.",
  resultTooLarge: "This result is too large for a formula. Press Solve to have it written as values.",
};
