declare module 'monaco-editor/editor/contrib/suggest/browser/suggestController'

declare module 'monaco-editor/platform/storage/common/storage' {
  export const IStorageService: {
    readonly type: { store(key: string, value: boolean, scope: number, target: number): void }
  }
}

declare module 'monaco-editor/editor/standalone/browser/standaloneServices' {
  export const StandaloneServices: { get<Service>(id: { readonly type: Service }): Service }
}
