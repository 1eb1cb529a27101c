/** The first bytes of each binary format, one character for a byte. */
export const PNG_SIGNATURE = "\x89PNG\r\n\x1a\n";
export const JPEG_SIGNATURE = "\xff\xd8\xff";
export const NPY_SIGNATURE = "\x93NUMPY";
export const KTX2_SIGNATURE = "\xabKTX 20\xbb\r\n\x1a\n";
/** Peters' files have no signature, but they start with their version, 1. */
export const RAW_SIGNATURE = "\x01\0\0\0";
