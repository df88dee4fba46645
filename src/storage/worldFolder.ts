// The File System Access API, as far as saving into a world needs it.
import type { Folder } from '../release/folderSync'

declare global {
  interface Window {
    showDirectoryPicker?: (options: {
      id: string
      mode: 'readwrite'
    }) => Promise<FileSystemDirectoryHandle>
  }
  interface FileSystemHandle {
    queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>
    requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>
  }
}

export function canPickFolder(): boolean {
  return window.showDirectoryPicker !== undefined
}

export function isFault(error: unknown, ...names: readonly string[]): boolean {
  return error instanceof DOMException && names.includes(error.name)
}

export async function unlessMissing<Found>(lookup: Promise<Found>): Promise<Found | undefined> {
  try {
    return await lookup
  } catch (error) {
    if (isFault(error, 'NotFoundError')) return undefined
    throw error
  }
}

/** Takes a world's folder or its `datapacks`. Undefined where the user cancels. */
export async function pickDatapacks(): Promise<
  { datapacks: FileSystemDirectoryHandle; place: string } | undefined
> {
  const picked = await window
    .showDirectoryPicker?.({ id: 'world', mode: 'readwrite' })
    .catch((error: unknown) => {
      if (isFault(error, 'AbortError')) return undefined
      throw error
    })
  if (!picked) return undefined
  const create = (await unlessMissing(picked.getFileHandle('level.dat'))) !== undefined
  if (!create && picked.name === 'datapacks') return { datapacks: picked, place: picked.name }
  const datapacks = await unlessMissing(picked.getDirectoryHandle('datapacks', { create }))
  if (datapacks) return { datapacks, place: `${picked.name}/datapacks` }
  throw new Error(
    `“${picked.name}” is not a world: it has no level.dat and no datapacks folder. Choose one world inside “saves”.`,
  )
}

/** For one run: it remembers the folders that it has opened. */
export function folderAt(root: FileSystemDirectoryHandle): Folder {
  const opened = new Map([['', root]])
  const split = (path: string): [parent: string, name: string] => {
    const slash = path.lastIndexOf('/')
    return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)]
  }
  const open = async (path: string, create = false): Promise<FileSystemDirectoryHandle> => {
    let handle = opened.get(path)
    if (!handle) {
      const [parent, name] = split(path)
      handle = await (await open(parent, create)).getDirectoryHandle(name, { create })
      opened.set(path, handle)
    }
    return handle
  }
  const fileAt = async (path: string, create = false): Promise<FileSystemFileHandle> => {
    const [parent, name] = split(path)
    return (await open(parent, create)).getFileHandle(name, { create })
  }
  const removeEntry = async (path: string): Promise<void> => {
    const [parent, name] = split(path)
    await (await open(parent)).removeEntry(name)
    opened.delete(path)
  }
  return {
    async read(path) {
      const handle = await unlessMissing(fileAt(path))
      return handle && new Uint8Array(await (await handle.getFile()).arrayBuffer())
    },
    async write(path, bytes) {
      // The browser swaps the content in on closing, so the game never reads half a file.
      const stream = await (await fileAt(path, true)).createWritable()
      await stream.write(bytes.slice())
      await stream.close()
    },
    async remove(path) {
      await removeEntry(path)
      try {
        for (let [parent] = split(path); parent; [parent] = split(parent)) await removeEntry(parent)
      } catch (error) {
        // The browser refuses to remove a folder that still holds something.
        if (!(error instanceof DOMException)) throw error
      }
    },
  }
}
