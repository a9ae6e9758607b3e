"""Writes modal-green-extremes.csv and sphere-series.csv into the working folder, with mpmath at 40 digits.

Nothing here is shared with the solver: the modes come from their defining integral, the series from Bessel functions.
"""

from mpmath import besselj, bessely, cos, exp, legendre, mp, mpc, mpf, pi, sin, sqrt
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 40
RULE = GaussLegendre(mp).calc_nodes(4, mp.prec)  # 24 nodes

# r, z, source r, source z, highest mode, Helmholtz wavenumber, Yukawa wavenumber
PAIRS = [
    (1, 0, 1, 1e-12, 2000, 500, 500),
    (1, 0, 1 + 2.0**-40, 0, 100, 10, 1e4),
    (1, 0, 1.0003, 4e-4, 2000, 100, 3),
    (1, 0.1, 0.997, 0.096, 2000, 1e-3, 1e-3),
    (1, 0, 1.2, 0.3, 600, 500, 500),
    (2, 0, 0.5, 3, 200, 250, 50),
    (0, 0, 1, 0.5, 3, 500, 20),
    (1, 0.5, 0, 0, 3, 7, 20),
    (0, 0, 0, 1e-12, 3, 7, 20),
    (1e-12, 0, 2e-12, 1e-12, 40, 7, 20),
    (1e-9, 0, 1, -2, 2000, 30, 2),
    (1000, 5, 1000.001, 5, 300, 0.05, 0.05),
]


def angles(gap, rings, frequency):
    """Gauss nodes on [0, pi], on intervals that double from the peak's width and span at most 16 radians of phase."""
    start = mpf(0)
    while start < pi:
        graded = max(start, gap / sqrt(rings) / 4) if rings else 1
        end = min(+pi, start + min(graded, 16 / frequency))
        for x, weight in RULE:
            yield start + (end - start) * (1 + x) / 2, weight * (end - start) / 2
        start = end


def modal_green(rate, r, z, rs, zs, modes):
    """The modes of exp(rate R) / (4 pi R), with their derivatives in the source's r and z."""
    gap = sqrt((r - rs) ** 2 + (z - zs) ** 2)
    sums = {n: [mpc(0)] * 3 for n in modes}
    for t, weight in angles(gap, r * rs, max(modes) + 8 + abs(rate.imag) * r + sqrt(abs(rate.real) * r) * 4):
        w = 2 * sin(t / 2) ** 2
        distance = sqrt(gap**2 + 2 * r * rs * w)
        g = weight * exp(rate * distance) / (2 * pi * distance * sqrt(2 * pi))
        slope = g * (rate - 1 / distance) / distance
        values = (g, slope * (rs - r + r * w), slope * (zs - z))
        for n in modes:
            wave = cos(n * t)
            sums[n] = [total + value * wave for total, value in zip(sums[n], values)]
    return sums


def line(*cells):
    parts = []
    for cell in cells:
        parts += [float(cell.real), float(cell.imag)] if isinstance(cell, mpc) else [cell]
    return ",".join(map(str, parts)) + "\n"


def write_modal_green(out):
    out.write("equation,wavenumber,r,z,r_src,z_src,mode,g_re,g_im,")
    out.write("dg_dr_src_re,dg_dr_src_im,dg_dz_src_re,dg_dz_src_im\n")
    for *rings, top, wave, screening in PAIRS:
        for name, k, unit in (("laplace", 0, 0), ("helmholtz", wave, 1j), ("yukawa", screening, -1)):
            modes = sorted({0, 1, top // 5, top})
            for n, values in modal_green(mpc(unit * k), *map(mpf, rings), modes).items():
                out.write(line(name, k, *rings, n, *values))


def spherical(kind, n, x):
    """A spherical Bessel function and its derivative."""
    value, following = (sqrt(pi / (2 * x)) * kind(n + shift, x) for shift in (0.5, 1.5))
    return value, n / x * value - following


def hankel(order, x):
    return mpc(besselj(order, x), bessely(order, x))


def coefficient(condition, p, q, n, k):
    """The factor of (2n + 1) i^n h_n P_n in the wave that the unit sphere scatters."""
    if condition == "transmission":
        inside, inside_slope = spherical(besselj, n, k / q)
        of_value, of_slope = -inside_slope / (mpf(p) * q), inside
    else:
        of_value, of_slope = {"dirichlet": (1, 0), "neumann": (0, 1), "impedance": (1j * mpc(p, q), 1)}[condition]
    j, h = spherical(besselj, n, k), spherical(hankel, n, k)
    return -(of_value * j[0] + of_slope * j[1]) / (of_value * h[0] + of_slope * h[1])


def write_sphere(out):
    """The far field, and the scattered field at the radius 1 + 2^-10, at three angles from the wave's direction."""
    out.write("condition,p,q,ka,cosine,f_re,f_im,u_re,u_im\n")
    usual = [("dirichlet", 0, 0), ("neumann", 0, 0), ("impedance", 0.8, 0.3), ("transmission", 1.5, 1.2)]
    extreme = [("transmission", 0.0012, 0.23), ("transmission", 1.002, 1.002)]
    # Pi and 2.0815... are the first Dirichlet and Neumann resonances of the ball.
    for ka in (1e-3, 2.081575977818101, float(pi), 12.0):
        k = mpf(ka)
        for condition, p, q in usual + (extreme if ka < 3 else []):
            series = [(2 * n + 1) * coefficient(condition, p, q, n, k) for n in range(int(2 * ka) + 25)]
            radial = [mpc(0, 1) ** n * spherical(hankel, n, k * (1 + mpf(2) ** -10))[0] for n in range(len(series))]
            for cosine in (1, 0.25, -1):
                terms = [a * legendre(n, cosine) for n, a in enumerate(series)]
                near = sum(term * h for term, h in zip(terms, radial))
                out.write(line(condition, p, q, ka, cosine, -1j / k * sum(terms), near))


if __name__ == "__main__":
    for file, write in (("sphere-series.csv", write_sphere), ("modal-green-extremes.csv", write_modal_green)):
        with open(file, "w", encoding="ascii") as stream:
            write(stream)
