/** A navigation asks for `/user/1.data?_routes=…`, or for `/user/1/_.data` after a slash. Version 8 shows loaders that URL. */
export const dataRequest: RegExp = /^(https?:[^?#]*?)(?:\/_)?\.data(?![^?])|([?&])_routes=[^&#]*/g
