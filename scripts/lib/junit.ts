/** How the tests of a run came out. */
export interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

/** Counts the test cases in JUnit reports. */
export function countCases(xml: string): Counts {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const testCase of xml.split("<testcase ").slice(1)) {
    if (/<(failure|error)\b/.test(testCase)) counts.failed++;
    else if (/<skipped\b/.test(testCase)) counts.skipped++;
    else counts.passed++;
  }
  return counts;
}
