export const MAX_FILES = 200_000
export const MAX_UNPACKED_BYTES = 512 * 1024 * 1024
