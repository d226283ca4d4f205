/** How far a long job has come. */
export interface Progress {
  /** In words for the user, such as "Pass 2: solving". */
  stage: string;
  /** Of this stage, from 0 to 1. */
  fraction: number;
}

export type OnProgress = (progress: Progress) => void;
