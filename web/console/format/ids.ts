/** A UUID by its end, since its start may be a time that many share. */
export function short(id: string): string {
  return id.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{4}([\da-f]{8})/gi, '…$2');
}
