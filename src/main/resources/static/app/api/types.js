// @ts-check
// The parts of the API's answers that the pages use. openapi/ has the whole contract.

/**
 * @template Item
 * @typedef {{items: Item[], page: number, size: number, total: number}} Page
 */
/** @typedef {{message: string, field?: string, table?: string, row?: number, column?: string}} InputError */
/** @typedef {{lower: number, upper: number}} Interval */
/** @typedef {{code: string, message: string}} Warning */

// Access

/** @typedef {"reader" | "writer" | "admin"} Role */
/**
 * @typedef {{signedIn: boolean, demo: boolean, actorName?: string, role?: Role, patientId?: string, csrfToken?: string,
 *   token?: string, oidcSignIn?: string, idleTimeoutSeconds?: number, maxAgeSeconds?: number}} Session
 */

// Patients

/** @typedef {{date: string, valueNgMl: number, comparator?: string}} Psa */
/**
 * @typedef {{date: string, gradeGroup: number, gradeGroupAtLeast?: boolean, gleasonPrimary?: number,
 *   gleasonSecondary?: number, positiveCores?: number, totalCores?: number, maxCorePercent?: number,
 *   prostateVolumeCc?: number}} Biopsy
 */
/**
 * @typedef {{birthDate: string, diagnosisDate: string, diagnosisGradeGroup?: number, prostateVolumeCc?: number,
 *   surgery?: {date: string, gradeGroup?: number}, exit?: {date: string, reason: string}}} PatientFields
 */
/**
 * @typedef {PatientFields & {id: string, historyVersion: number, psa: (Psa & {id: number})[],
 *   biopsies: (Biopsy & {id: number})[]}} Patient
 */
/**
 * @template Values
 * @typedef {{before?: Values, after?: Values}} Sides
 */
/**
 * @typedef {{recordedAt: string, action: string, patient?: Sides<PatientFields>, psa?: Sides<Psa>,
 *   biopsy?: Sides<Biopsy>}} Revision
 */

// Predictions and insights

/** @typedef {{historyVersion?: number, fitId: number, asOf: string}} Basis */
/** @typedef {{probabilityAggressive: number, interval: Interval, probabilityFromTestsAlone: number}} Estimate */
/** @typedef {{date: string, cause: "ongoing" | "surgery" | "exit" | "lost"}} FollowUpEnd */
/**
 * @typedef {Basis & Estimate & {reclassified: boolean, observedState?: string, followUpEnd: FollowUpEnd,
 *   starterModel: boolean, warnings: Warning[]}} Prediction
 */
/**
 * @typedef {{diagnosisDate: string, followUpEnd?: FollowUpEnd, psa: (Psa & {used: boolean, expectedNgMl?: number})[],
 *   biopsies: (Biopsy & {used: boolean, reclassifies: boolean})[],
 *   years: {year: number, from: string, to: string, biopsy: string}[]}} Timeline
 */
/**
 * Each list of quantiles has 21: the first and last bound 95%, and the middle one is the median.
 * @typedef {Basis & {pastPsaTrend: {date: string, trend: number[]}[],
 *   psa: {date: string, trend: number[], measurement: number[]}[],
 *   reclassification?: {date: string, risk: number, quantiles: number[]}[], extrapolatedFrom?: string}} Projections
 */
/** @typedef {Estimate & {date: string, events: string[], reliable: boolean}} ProbabilityPoint */
/**
 * @typedef {{startingProbability: number, probabilityFromTestsAlone: number, probabilityAggressive: number,
 *   parts: {kind: string, description: string, change: number, probabilityAfter: number}[]}} Evidence
 */
/** @typedef {Estimate & {chance: number, reliable: boolean}} BiopsyOutcome */
/** @typedef {{ifReclassified: BiopsyOutcome, ifNotReclassified: BiopsyOutcome, explanation: string[]}} BiopsyValue */
/**
 * @typedef {{years: number, riskThreshold: number, assumptions: string[], schedules: {kind: string,
 *   biopsies: {date: string}[], expectedBiopsies: number, byYear: {year: number, undetected: number}[]}[]}}
 *   ScheduleComparison
 */

// Clinic

/**
 * @typedef {Partial<Estimate> & {id: string, age: number, outOfScope?: string, observedState?: string,
 *   change?: {since: string, amount: number}, followUpEnd?: FollowUpEnd, lastPsa?: Psa, lastBiopsy?: Biopsy,
 *   psaOverdue: boolean, biopsyOverdue: boolean, reclassified: boolean, warningCodes: string[]}} ClinicRow
 */
/**
 * @typedef {Page<ClinicRow> & {starterModel: boolean, asOf: string, pending: number, provisional: boolean,
 *   counts: {patients: number, onSurveillance: number, overdue: number, reclassified: number}}} ClinicPage
 */
/**
 * @typedef {{edges: number[], pending: number,
 *   groups: {reclassified: boolean, observedState?: string, counts: number[]}[]}} Distribution
 */

// Fits and validation

/** @typedef {Interval & {name: string, mean: number, rhat?: number, bulkEss?: number}} FitParameter */
/**
 * @typedef {{id: number, status: string, active: boolean, starter: boolean, pruned: boolean, origin: string,
 *   label?: string, variant?: string, requestedAt: string, asOf?: string, cpuSeconds?: number,
 *   progress?: {stage: string, fraction: number}, failure?: Warning, parameters?: FitParameter[],
 *   patients?: {fitted: number, outOfScope: number, observedIndolent: number, observedAggressive: number},
 *   rows?: {psa: number, reclassification: number},
 *   diagnostics?: {maxRhat?: number, minBulkEss: number, minTailEss: number, divergences: number, draws: number}}} Fit
 */
/** @typedef {Interval & {value: number}} IntervalEstimate */
/**
 * @typedef {{curve: {predicted: number, observed: IntervalEstimate}[],
 *   groups: {cases: number, predicted: number, observed: IntervalEstimate}[]}} Calibration
 */
/**
 * @typedef {{auc: IntervalEstimate, meanSquaredError: IntervalEstimate, falsePositiveRate: IntervalEstimate,
 *   roc: {falsePositiveRate: number, sensitivity: number}[], calibration?: Calibration}} MethodAccuracy
 */
/** @typedef {"model" | "lastBiopsy" | "logisticRegression"} Method */
/**
 * @typedef {Record<Method, MethodAccuracy> & {lastBiopsySensitivity: number,
 *   decisionCurve: Record<Method | "threshold" | "treatAll", number>[]}} Accuracy
 */
/**
 * @typedef {{observedStates: {indolent: number, aggressive: number}, accuracy?: Accuracy,
 *   parts: {part: string, calibration: Calibration}[], warnings: Warning[]}} Validation
 */

// Imports

/** @typedef {{created: number, updated: number, unchanged: number, skipped: number}} RowCounts */
/**
 * @typedef {{name?: string, table: string, rows: number, columns: {header: string, field?: string}[],
 *   preview?: {row: number, values: Record<string, string>}[]}} ImportedSheet
 */
/**
 * @typedef {RowCounts & {tables: (RowCounts & {table: string})[], sheets: ImportedSheet[], dateOrder?: string,
 *   twoDigitYears?: string, errorCount: number, errors: InputError[], optionsNeeded: string[], warningCount: number,
 *   warnings: InputError[]}} ImportReport
 */

export {};
