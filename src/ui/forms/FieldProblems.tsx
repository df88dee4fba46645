// A file's problems, each shown under the row of the value that it is about.
import { createContext, use, useMemo, type ReactElement, type ReactNode } from 'react'
import type { Place } from '../../schema/place'
import { applyFix } from '../../store/fixes'
import { useFileProblems } from '../../store/problems'
import { worstSeverity, type Fix, type Problem } from '../../syntax/problem'
import { pathAt, type ValueNode, type ValuePath } from '../../syntax/value'
import { Button } from '../kit/Button'
import { ToneIcon } from '../kit/Layout'
import css from './form.module.css'

interface PlacedProblem extends Problem {
  readonly path: ValuePath
  readonly onFix: (fix: Fix) => void
}

const ProblemsContext = createContext<readonly PlacedProblem[]>([])
/** The Problems panel lists the rest. */
const MOST_PLACED = 200
const MOST_SHOWN = 5

interface FileProblemsProps {
  readonly path: string
  readonly root: ValueNode
  readonly children: ReactNode
}

export function FileProblems({ path, root, children }: FileProblemsProps): ReactElement {
  const problems = useFileProblems(path)
  const placed = useMemo(() => {
    const onFix = (fix: Fix): void => void applyFix(path, fix)
    return problems
      .slice(0, MOST_PLACED)
      .map((each) => ({ ...each, path: pathAt(root, each), onFix }))
  }, [problems, path, root])
  return <ProblemsContext value={placed}>{children}</ProblemsContext>
}

function isAt({ path }: PlacedProblem, place: Place | undefined): boolean {
  return place?.node !== undefined && place.path.every((step, index) => step === path[index])
}

/** The problems at a place or anywhere inside it. */
export function useProblemsAt(place: Place | undefined): PlacedProblem[] {
  return use(ProblemsContext).filter((problem) => isAt(problem, place))
}

interface FieldProblemsProps {
  readonly place: Place
  /** Places inside it that have rows of their own. */
  readonly except?: readonly (Place | undefined)[]
}

export function FieldProblems({ place, except = [] }: FieldProblemsProps): ReactNode {
  return useProblemsAt(place)
    .filter((problem) => !except.some((inner) => isAt(problem, inner)))
    .slice(0, MOST_SHOWN)
    .map(({ severity, message, fixes, onFix }, index) => (
      <div
        key={index}
        role="note"
        className={css.problem}
        style={{ background: `var(--${severity}-soft)` }}
      >
        <ToneIcon tone={severity} />
        <div>
          <p>{message}</p>
          {fixes?.map((fix) => (
            <Button key={fix.label} variant="link" onPress={() => onFix(fix)}>
              {fix.label}
            </Button>
          ))}
        </div>
      </div>
    ))
}

/** For a part of a form that is folded away. */
export function ProblemBadge({ place }: { place: Place }): ReactElement | null {
  const worst = worstSeverity(useProblemsAt(place))
  return worst ? <ToneIcon tone={worst} /> : null
}
