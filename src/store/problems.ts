// What the check has found in the open pack. `checking.ts` keeps it current.
import { useMemo } from 'react'
import { create } from 'zustand'
import { shiftProblems } from '../analysis/shiftProblems'
import type { PackFile } from '../pack/packFile'
import { worstSeverity, type Problem, type Severity } from '../syntax/problem'
import type { CheckedFile, CheckState } from '../workers/checkClient'
import { openPack, usePackFile } from './openPack'

export const useProblems = create<CheckState>(() => ({
  files: new Map(),
  waiting: 0,
  failure: undefined,
}))

const NONE: readonly Problem[] = []

function fitted(checked: CheckedFile | undefined, file: PackFile | undefined): readonly Problem[] {
  if (!checked) return NONE
  if (checked.file === file) return checked.problems
  return checked.file && file ? shiftProblems(checked.problems, checked.file.text, file.text) : NONE
}

/** A file's problems, with ranges and fixes that fit its text as it is now. */
export function fileProblems(path: string): readonly Problem[] {
  return fitted(useProblems.getState().files.get(path), openPack().pack.files.get(path))
}

/** As `fileProblems`, and the same array until the file or its problems change. */
export function useFileProblems(path: string | undefined): readonly Problem[] {
  const checked = useProblems(({ files }) => (path === undefined ? undefined : files.get(path)))
  const file = usePackFile(path)
  return useMemo(() => fitted(checked, file), [checked, file])
}

export function useWorstSeverity(path: string | undefined): Severity | undefined {
  return useProblems(({ files }) => {
    const checked = path === undefined ? undefined : files.get(path)
    return checked && worstSeverity(checked.problems)
  })
}
