// The scene itself. It knows nothing of Tweaklens.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { ImprovedNoise } from 'three/addons/math/ImprovedNoise.js';
import type { Params } from './scene.js';

const { degToRad, smoothstep } = THREE.MathUtils;
const perlin = new ImprovedNoise();

function ground(width: number, depth: number, across: number, along: number): THREE.BufferGeometry {
  const plane = new THREE.PlaneGeometry(width, depth, across, along).rotateX(-Math.PI / 2);
  const points = plane.translate(0, 0, -50).getAttribute('position');
  // Off the grid, so that no two facets are alike.
  for (let at = 0; at < points.count; at++) {
    const [x, z, by] = [points.getX(at), points.getZ(at), width / across];
    points.setXYZ(
      at,
      x + perlin.noise(x * 0.7, z * 0.7, 0.5) * by,
      0,
      z + perlin.noise(x * 0.7, z * 0.7, 7.5) * by,
    );
  }
  return plane;
}

const faceted = (options: THREE.MeshPhongMaterialParameters): THREE.MeshPhongMaterial =>
  new THREE.MeshPhongMaterial({ flatShading: true, specular: 0, ...options });

function makeBoat(): THREE.Group {
  const hull = new THREE.CylinderGeometry(1, 0.6, 0.9, 6).scale(0.9, 1, 2.8).translate(0, 0.2, 0);
  const sail = (length: number, height: number): THREE.BufferGeometry =>
    new THREE.BufferGeometry().setFromPoints([
      new THREE.Vector3(0, 0.9, Math.sign(length) * 0.1),
      new THREE.Vector3(0.4, 1, length),
      new THREE.Vector3(0, height, Math.sign(length) * 0.05),
    ]);
  const cloth = faceted({ color: 0xfff4e6, emissive: 0x8a6a60, side: THREE.DoubleSide });
  return new THREE.Group().add(
    new THREE.Mesh(hull, faceted({ color: 0xc8402f, emissive: 0x3a0d08 })),
    new THREE.Mesh(sail(-2.7, 6.4), cloth),
    new THREE.Mesh(sail(2.4, 5.4), cloth),
  );
}

function makeSky(uniforms: Record<string, THREE.IUniform>): THREE.Mesh {
  const material = new THREE.ShaderMaterial({
    uniforms,
    side: THREE.BackSide,
    vertexShader: `varying vec3 ray;
      void main() { ray = position; gl_Position = projectionMatrix * vec4(mat3(viewMatrix) * position, 1.); }`,
    fragmentShader: `varying vec3 ray;
      uniform vec3 zenith, horizon, glow, toSun;
      void main() {
        vec3 to = normalize(ray);
        float away = distance(to, toSun);
        vec3 color = mix(horizon, zenith, 1. - pow(1. - clamp(to.y * 2.2, 0., 1.), 3.));
        color += glow * (.55 * exp(-away * 11.) + 2. * (1. - smoothstep(.034, .037, away)));
        gl_FragColor = vec4(color, 1.);
        #include <colorspace_fragment>
      }`,
  });
  return new THREE.Mesh(new THREE.SphereGeometry(500), material);
}

export class Fjord {
  readonly renderer: THREE.WebGLRenderer;
  private readonly scene = new THREE.Scene();
  private readonly camera = new THREE.PerspectiveCamera(45, 1, 1, 900);
  private readonly controls: OrbitControls;
  private readonly fog = new THREE.FogExp2(0);
  private readonly sun = new THREE.DirectionalLight();
  private readonly ambient = new THREE.HemisphereLight(0, 0x20243a, 2.2);
  private readonly sky = {
    zenith: { value: new THREE.Color() },
    horizon: { value: this.fog.color },
    glow: { value: this.sun.color },
    toSun: { value: this.sun.position },
  };
  private readonly water = new THREE.Mesh(
    ground(260, 320, 80, 100),
    faceted({ specular: 0x4a3a30, shininess: 70 }),
  );
  private readonly fells = new THREE.Mesh(
    ground(420, 320, 84, 64).toNonIndexed(),
    faceted({ vertexColors: true }),
  );
  private readonly boat = makeBoat();
  private tide = 0;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly params: Params,
  ) {
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
    this.scene.fog = this.fog;
    this.scene.add(makeSky(this.sky), this.sun, this.ambient, this.water, this.fells, this.boat);
    this.camera.position.set(0, 9, 62);
    this.controls = Object.assign(new OrbitControls(this.camera, canvas), {
      enablePan: false,
      minDistance: 30,
      maxDistance: 75,
      minAzimuthAngle: -0.35,
      maxAzimuthAngle: 0.35,
      minPolarAngle: 1.1,
      maxPolarAngle: 1.65,
    });
    this.controls.target.set(0, 10, 0);
    new ResizeObserver(() => this.fit(canvas)).observe(canvas);
    this.light();
    this.raiseFells();
  }

  light(): void {
    const { sun, sky, water } = this.params;
    this.sun.position.setFromSphericalCoords(1, degToRad(90 - sun.height), degToRad(180 - sun.bearing));
    this.sun.color.set(sun.color);
    this.sun.intensity = 3 * smoothstep(sun.height, -2, 6);
    this.sky.zenith.value.set(sky.zenith);
    this.fog.color.set(sky.horizon);
    this.fog.density = sky.haze * 0.011;
    this.ambient.color.set(sky.zenith).lerp(this.fog.color, 0.25).addScalar(0.18);
    this.water.material.color.set(water.color);
  }

  raiseFells(): void {
    const { height, snow, seed, wireframe } = this.params.fells;
    const { geometry, material } = this.fells;
    const points = geometry.getAttribute('position');
    for (let at = 0; at < points.count; at++) {
      const [x, z] = [points.getX(at), points.getZ(at)];
      const ridge = (scale: number): number =>
        1 - 2 * Math.abs(perlin.noise(x / scale, z / scale, seed + 0.5));
      const inland = smoothstep(
        Math.abs(x + 9 * Math.sin(z / 34 + seed)),
        12 + Math.max(0, z + 60) * 0.14,
        72,
      );
      points.setY(at, inland * height * (0.35 + 0.8 * ridge(58) + 0.25 * ridge(19)) - 2.5);
    }
    const colors = new THREE.BufferAttribute(new Float32Array(points.count * 3), 3);
    const [moss, rock, white] = [
      new THREE.Color(0x2f5a52),
      new THREE.Color(0x625d80),
      new THREE.Color(0xffffff),
    ];
    for (let at = 0; at < points.count; at += 3) {
      const level = (points.getY(at) + points.getY(at + 1) + points.getY(at + 2)) / 3 / height;
      const { r, g, b } =
        level > 1.4 * (1 - snow) + 0.15 ? white : moss.clone().lerp(rock, smoothstep(level, 0.1, 0.5));
      for (const corner of [0, 1, 2]) colors.setXYZ(at + corner, r, g, b);
    }
    geometry.dispose();
    geometry.setAttribute('color', colors);
    material.wireframe = wireframe;
  }

  draw(seconds: number): void {
    const { waves, speed } = this.params.water;
    const tide = (this.tide += seconds * speed);
    const swell = (x: number, z: number): number =>
      waves * (Math.sin(x * 0.5 + z * 0.3 + tide * 1.3) * 0.5 + Math.sin(z * 0.7 - x * 0.2 - tide) * 0.6);
    const points = this.water.geometry.getAttribute('position');
    for (let at = 0; at < points.count; at++) points.setY(at, swell(points.getX(at), points.getZ(at)));
    points.needsUpdate = true;
    const [x, z] = [Math.sin(tide * 0.08 - 0.7) * 8, 6 + Math.cos(tide * 0.08 - 0.7) * 8];
    this.boat.position.set(x, swell(x, z), z);
    this.boat.rotation.set(swell(x, z + 2) * 0.15, tide * 0.08 + 0.87, swell(x + 2, z) * 0.2);
    this.controls.update();
    this.renderer.render(this.scene, this.camera);
  }

  private fit({ clientWidth, clientHeight }: HTMLCanvasElement): void {
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(clientWidth, clientHeight, false);
    this.camera.aspect = clientWidth / clientHeight;
    this.camera.fov = this.camera.aspect < 1 ? 66 : 45;
    // On a phone the window covers the lower half, so the view moves up.
    this.camera.setViewOffset(
      clientWidth,
      clientHeight,
      0,
      this.camera.aspect < 1 ? clientHeight / 6 : 0,
      clientWidth,
      clientHeight,
    );
    this.camera.updateProjectionMatrix();
  }
}
