import type { FileProblem } from '../../analysis/groups'
import { isValidId } from '../../game/resourceId'
import { locate } from '../../pack/resourcePath'
import { findResource } from '../../pack/resources'
import { schemaOfKind } from '../../schema/definitions'
import { openPack } from '../../store/openPack'
import { fileProblems } from '../../store/problems'
import { show } from '../../store/route'
import { isDataResource } from '../../store/showFile'
import type { Problem } from '../../syntax/problem'
import { revealInEditor } from '../code/reveal'

/** The problem as it stands in the file's text now, which may have changed since it was listed. */
export function currentProblem({ path, problem }: FileProblem): Problem | undefined {
  const alike = fileProblems(path).filter(({ message }) => message === problem.message)
  return alike.find(({ start }) => start === problem.start) ?? alike[0]
}

/** Opens the screen that edits the file, at the problem. */
export function openProblem(listed: FileProblem): void {
  const { pack } = openPack()
  const { path } = listed
  if (!pack.files.has(path)) return show('pack')
  const problem = currentProblem(listed) ?? listed.problem
  const at = locate(path)
  const isLoaded = at && isValidId(at.id) && findResource(pack, at.kind, at.id) === path
  // A form has nowhere to show a fault in the text itself.
  const isInText = /^json-|^not-/.test(problem.code)
  if (isLoaded && at.kind === 'function') show('functions', at.id)
  else if (isLoaded && at.kind === 'advancement' && !isInText) {
    show('advancements', at.id)
    scrollToNote(problem.message)
  } else if (isDataResource(path) && !isInText) {
    show('resources', path)
    if (at && schemaOfKind(at.kind)) return scrollToNote(problem.message)
  } else show('files', path)
  revealInEditor(path, { start: problem.start, end: problem.end })
}

/** About a second: the screen and its form may still have to load. */
const FRAMES_TO_WAIT = 60

/** A form repeats a problem's message under the field that it is about. */
function scrollToNote(message: string, framesLeft = FRAMES_TO_WAIT): void {
  requestAnimationFrame(() => {
    const notes = [...document.querySelectorAll('[role=note]')]
    const note = notes.find(({ textContent }) => textContent.includes(message))
    if (note) note.scrollIntoView({ block: 'center' })
    else if (framesLeft > 0) scrollToNote(message, framesLeft - 1)
  })
}
