/** The content security policy: in the built page itself, and a header of `packwright serve`. */
export const SECURITY_POLICY: string = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "font-src 'self'",
  // Frames and backgrounds are drawn in the page, and a pack's own pictures come from memory.
  "img-src 'self' data: blob:",
  // Monaco writes style elements and style attributes that vary, and takes no nonce.
  "style-src 'self' 'unsafe-inline'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')
