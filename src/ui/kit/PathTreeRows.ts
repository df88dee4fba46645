export interface TreeEntry {
  /** Parts joined by `/`. A file and a folder may share one. */
  readonly path: string
  readonly isFolder: boolean
}

export interface TreeRow extends TreeEntry {
  readonly key: string
  readonly name: string
  readonly depth: number
  readonly isOpen: boolean
  /** Among its siblings, from 1. */
  readonly position: number
  readonly siblings: number
}

export interface TreeNode extends TreeEntry {
  readonly name: string
  readonly children: TreeNode[]
}

const BY_NAME = new Intl.Collator('en', { numeric: true })

export function keyOf({ path, isFolder }: TreeEntry): string {
  return `${isFolder ? 'folder' : 'file'}:${path}`
}

export function entryOfKey(key: string): TreeEntry {
  return { path: key.slice(key.indexOf(':') + 1), isFolder: key.startsWith('folder:') }
}

export function parentOf({ path }: TreeEntry): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0))
}

/** Not where it already is, and not into itself. */
export function canMoveInto(entry: TreeEntry, folder: string): boolean {
  return (
    folder !== parentOf(entry) && !(entry.isFolder && `${folder}/`.startsWith(`${entry.path}/`))
  )
}

/** The top-level nodes. */
export function buildTree(paths: readonly string[]): TreeNode[] {
  const top: TreeNode[] = []
  const folders = new Map<string, TreeNode>()
  for (const path of paths) {
    let node = nodeOf(path, false)
    // Climbs only until it meets a folder that is already there.
    for (;;) {
      const slash = node.path.lastIndexOf('/')
      const parentPath = node.path.slice(0, slash)
      const siblings = slash < 0 ? top : folders.get(parentPath)?.children
      if (siblings) {
        siblings.push(node)
        break
      }
      const parent = nodeOf(parentPath, true)
      parent.children.push(node)
      folders.set(parentPath, parent)
      node = parent
    }
  }
  return top
}

function nodeOf(path: string, isFolder: boolean): TreeNode {
  return { path, isFolder, name: path.slice(path.lastIndexOf('/') + 1), children: [] }
}

/** What shows, from the top down, folders first. Closed folders cost nothing. */
export function visibleRows(top: TreeNode[], isOpen: (folder: string) => boolean): TreeRow[] {
  const rows: TreeRow[] = []
  const pending: { node: TreeNode; depth: number; position: number; siblings: number }[] = []
  const queue = (nodes: TreeNode[], depth: number): void => {
    // In place, so that the next pass finds them in order.
    nodes.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || BY_NAME.compare(a.name, b.name))
    for (const [index, node] of nodes.toReversed().entries()) {
      pending.push({ node, depth, position: nodes.length - index, siblings: nodes.length })
    }
  }
  queue(top, 0)
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, depth, position, siblings } = next
    const { path, isFolder, name } = node
    const opened = isFolder && isOpen(path)
    rows.push({ key: keyOf(node), path, isFolder, name, depth, position, siblings, isOpen: opened })
    if (opened) queue(node.children, depth + 1)
  }
  return rows
}
