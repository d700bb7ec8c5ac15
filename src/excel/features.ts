/** What came after ExcelApi 1.9, which has all else that Transport uses. */
const FEATURES = {
  separators: ["ExcelApi", "1.11"],
  dynamicArrays: ["ExcelApi", "1.12"],
  mergedAreas: ["ExcelApi", "1.13"],
  renameEvents: ["ExcelApi", "1.17"],
  parameterAddresses: ["CustomFunctionsRuntime", "1.3"],
} as const;

export function supports(feature: keyof typeof FEATURES): boolean {
  const [set, version] = FEATURES[feature];
  return Office.context.requirements.isSetSupported(set, version);
}
