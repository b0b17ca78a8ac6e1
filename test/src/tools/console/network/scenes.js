// What an app does with the network. Each scene runs in the page, and gives all that the app could see of it.
export function defineScenes(api) {
  const failure = (error) => `${error.name}: ${error.message}`;
  const about = ({ status, ok, type, redirected, url, bodyUsed, headers }) => ({
    status,
    ok,
    type,
    redirected,
    url,
    bodyUsed,
    length: headers.get('content-length'),
  });
  const read = async (path, how, init) => {
    const reply = await fetch(api + path, init);
    const before = about(reply);
    const body = await reply[how]().catch(failure);
    return [before, body.size ?? body.byteLength ?? body, reply.bodyUsed, await reply[how]().catch(failure)];
  };
  const xhr = (path, { method = 'GET', body, sync, then, ...set } = {}) =>
    new Promise((resolve) => {
      const [request, told] = [new XMLHttpRequest(), new Set()];
      for (const type of ['readystatechange', 'loadstart', 'load', 'error', 'abort', 'timeout'])
        request.addEventListener(type, () => told.add(`${type} ${request.readyState} ${request.status}`));
      if (body) request.upload.onload = () => told.add('uploaded');
      request.onloadend = () =>
        resolve([[...told], request.response?.byteLength ?? request.response, request.responseURL]);
      request.open(method, api + path, !sync);
      Object.assign(request, set).setRequestHeader('x-mine', 'yes');
      told.add(`send gave ${request.send(body)}`);
      then?.(request);
    });
  const form = new FormData();
  form.append('note', 'a\nb');
  form.append('file', new File(['inside'], 'a.txt'));
  const post = (body) => read('/echo', 'json', { method: 'POST', body });

  const scenes = {
    json: () => read('/items', 'json'),
    text: () => read('/zipped', 'text'),
    bytes: () => Promise.all(['blob', 'arrayBuffer', 'bytes'].map((how) => read('/binary', how))),
    badJson: () => read('/broken', 'json'),
    status: () => Promise.all([read('/missing', 'json'), read('/empty', 'text')]),
    redirect: () =>
      Promise.all(
        ['follow', 'manual', 'error'].map((redirect) => read('/moved', 'text', { redirect }).catch(failure)),
      ),
    opaque: () => read('/items', 'text', { mode: 'no-cors' }),
    refused: () => fetch(`${api}/refused`),
    cut: () =>
      read('/cut', 'text')
        .then(([, body]) => body, failure)
        .then((said) => said.split(':')[0]),
    badCalls: () =>
      Promise.all(
        [fetch(), fetch('http://'), fetch(api, { headers: { 'a b': 1 } }), fetch(api, { body: 'x' })].map(
          (one) => one.catch(failure),
        ),
      ),
    uploads: () =>
      Promise.all(
        [form, 'é', new URLSearchParams('a=1'), new Blob(['b'], { type: 'a/b' }), new Uint8Array([65])].map(
          post,
        ),
      ),
    headersOnce: () => read('/echo', 'json', { headers: new Map([['x-mine', 'once']]).entries() }),
    async request() {
      const request = new Request(`${api}/echo`, { method: 'PUT', body: 'mine', headers: { 'x-mine': '1' } });
      return [await (await fetch(request)).json(), request.bodyUsed, await fetch(request).catch(failure)];
    },
    async self() {
      const loose = fetch;
      return [
        (await loose(`${api}/items`)).status,
        await { loose }.loose(`${api}/items`).catch(failure),
        fetch.name,
        fetch.length,
      ];
    },
    abort() {
      const controller = new AbortController();
      const asked = [controller.signal, AbortSignal.abort(), AbortSignal.timeout(1)].map((signal) =>
        fetch(`${api}/never`, { signal }).catch(failure),
      );
      controller.abort(new RangeError('mine'));
      return Promise.all(asked);
    },
    async endless() {
      const reply = await fetch(`${api}/endless?${window.run}`);
      const reader = reply.body.getReader();
      const { value } = await reader.read();
      const waiting = reader.read();
      await reader.cancel();
      return [
        new TextDecoder().decode(value),
        await waiting,
        reply.bodyUsed,
        reply.body === reply.body,
        reply.body.locked,
      ];
    },
    async abortedStream() {
      const controller = new AbortController();
      const reader = (await fetch(`${api}/endless`, { signal: controller.signal })).body.getReader();
      await reader.read();
      controller.abort();
      return reader.read().catch((error) => error.name);
    },
    async streams() {
      const [piped, own, looked, cloned] = await Promise.all([1, 2, 3, 4].map(() => fetch(`${api}/items`)));
      const reader = own.body.getReader({ mode: 'byob' });
      let size = 0;
      for (let got; !(got = await reader.read(new Uint8Array(7))).done;) size += got.value.length;
      const copy = cloned.body && cloned.clone();
      return [
        await Array.fromAsync(piped.body.pipeThrough(new TextDecoderStream())),
        size,
        looked.body.locked,
        await looked.json(),
        await new Response(cloned.body).text(),
        await copy.text(),
      ];
    },
    unhandled: () =>
      new Promise((resolve) => {
        addEventListener(
          'unhandledrejection',
          (event) => (event.preventDefault(), resolve(failure(event.reason))),
          { once: true },
        );
        void fetch(`${api}/refused`);
      }),
    xhr: () =>
      Promise.all([
        xhr('/items', { responseType: 'json' }),
        xhr('/moved'),
        xhr('/binary', { responseType: 'arraybuffer' }),
      ]),
    xhrUpload: () => xhr('/echo', { method: 'POST', body: form }),
    xhrEnds: () =>
      Promise.all([
        xhr('/refused'),
        xhr('/never', { timeout: 1 }),
        xhr('/never', { then: (request) => request.abort() }),
      ]),
    xhrSync: () => xhr('/items', { sync: true }),
    xhrMisuse: async () => new XMLHttpRequest().send(),
    beacon: async () => navigator.sendBeacon(`${api}/echo`, 'bye'),
    socket: () =>
      new Promise((resolve) => {
        class Mine extends WebSocket {}
        const [socket, got] = [new Mine(api.replace('http', 'ws')), []];
        socket.onopen = () => (socket.send('hello'), socket.send(new Uint8Array(3)));
        socket.onmessage = ({ data }) => got.push(data.size ?? data) === 3 && socket.close(1000);
        socket.onclose = ({ code }) =>
          resolve([got, code, socket instanceof Mine, socket instanceof WebSocket, WebSocket.OPEN]);
      }),
    badSocket: async () => new WebSocket('ftp://127.0.0.1/'),
    events: () =>
      new Promise((resolve) => {
        const [source, got] = [new EventSource(`${api}/events`), []];
        source.onmessage = ({ data }) => got.push(data);
        source.addEventListener('price', ({ data }) => (source.close(), resolve([...got, data])));
      }),
  };
  window.play = async (run) => {
    window.run = run;
    const seen = {};
    for (const [name, scene] of Object.entries(scenes)) seen[name] = await scene().catch(failure);
    return seen;
  };
  window.xhr = xhr;
}
