import { Box, File, FileCode2, FileJson, Image, type LucideIcon } from 'lucide-react'

export function isImage(path: string): boolean {
  return /\.(png|jpe?g|gif|webp)$/i.test(path)
}

export function iconOfFile(path: string): LucideIcon {
  if (isImage(path)) return Image
  if (path.endsWith('.mcfunction')) return FileCode2
  if (path.endsWith('.nbt')) return Box
  return /\.(json|mcmeta)$/.test(path) ? FileJson : File
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return bytes === 1 ? '1 byte' : `${bytes} bytes`
  return bytes < 2 ** 20 ? `${(bytes / 1024).toFixed(1)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`
}
