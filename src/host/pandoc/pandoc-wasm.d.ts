declare module 'pandoc-wasm' {
  export function convert(
    options: Record<string, unknown>,
    stdin: string | null,
    files: Record<string, Blob>,
  ): Promise<{
    stderr: string;
    warnings: { verbosity: string; pretty: string }[];
    files: Record<string, Blob | undefined>;
    mediaFiles: Record<string, Blob>;
  }>;
}
