# A square pad footing. Its size and its steel are found with `solve`.
calcdoc: 1
include: shared/title-block.yaml

document:
  number: FD-001
  title: Pad footing
  element: Footing F1
  location: Internal columns

revisions:
  - rev: 0
    date: 2026-12-21
    description: First issue
    status: For approval
    prepared: Designer
    checked: Checker
    approved: Engineer of record

calculations:
  - id: footing
    title: Pad footing F1
    steps:
      - text: >
          A square pad of uniform depth under a square column with axial load only, designed to IS 456:2000. The bars
          are the same both ways, and the upper layer governs. Settlement, bar spacing and anchorage, and the transfer
          of load from the column are not covered here.

      - heading: Inputs
      - given: P = 1200 kN
        label: Service load from the column
      - given: gamma_f = 1.5
        label: Load factor
      - given: a = 400 mm
        label: Side of the column
      - given: q_a = 200 kN/m^2
        label: Allowable gross bearing pressure
      - given: h = 1.5 m
        label: Founding depth
      - given: gamma_s = 18 kN/m^3
        label: Unit weight of the backfill
      - given: gamma_c = 25 kN/m^3
        label: Unit weight of concrete
      - given: f_ck = 25 MPa
        label: Characteristic strength of the concrete
      - given: f_y = 500 MPa
        label: Yield stress of the bars, Fe 500
      - given: D = 600 mm
        label: Depth of the pad
      - given: c = 50 mm
        label: Cover
      - given: phi = 16 mm
        label: Bar diameter
      - given: n = 15
        label: Number of bars each way

      - heading: Size and bearing
      - let: q_0 = gamma_c * D + gamma_s * (h - D)
        label: Pressure from the pad and its backfill
        unit: kN/m^2
      - solve: P = (q_a - q_0) * A_f
        for: A_f
        label: Area at which the soil is fully used
        unit: m^2
      - let: B = ceil(sqrt(A_f), 100 mm)
        label: Width adopted
        unit: m
        summary: yes
      - let: q = P / B^2 + q_0
        label: Bearing pressure
        unit: kN/m^2
        summary: yes
      - check: q <= q_a
        label: Bearing pressure is within the allowable pressure

      - heading: Bending
      - let: q_u = gamma_f * P / B^2
        label: Factored net upward pressure
        unit: kN/m^2
      - let: d = D - c - 1.5 * phi
        label: Effective depth of the upper layer
        unit: mm
      - let: l = (B - a) / 2
        label: Projection from the column face
        unit: m
      - let: M_u = q_u * B * l^2 / 2
        label: Moment at the column face
        ref: IS 456:2000 cl. 34.2.3
        unit: kN*m
      - solve: M_u = 0.87 * f_y * A_req * d * (1 - A_req * f_y / (B * d * f_ck))
        for: A_req
        between: [0 mm^2, B * d * f_ck / (2 * f_y)]    # of the two roots, the lower
        label: Steel needed for bending
        ref: IS 456:2000 cl. G-1.1
        unit: mm^2
      - let: A_min = 0.12 % * B * D
        label: Least steel
        ref: IS 456:2000 cl. 26.5.2.1
        unit: mm^2
      - let: A_st = n * pi * phi^2 / 4
        label: Steel provided each way
        unit: mm^2
        summary: yes
      - check: max(A_req, A_min) <= A_st
        label: The steel is enough
      - let: x_u = 0.87 * f_y * A_st / (0.36 * f_ck * B)
        label: Depth of the neutral axis
        ref: IS 456:2000 cl. G-1.1
        unit: mm
      - check: x_u <= 0.46 * d
        label: The section is under-reinforced, for Fe 500
        ref: IS 456:2000 cl. 38.1

      - heading: One-way shear
      - let: V_u = q_u * B * (l - d)
        label: Shear at one effective depth from the column face
        ref: IS 456:2000 cl. 34.2.4.1
        unit: kN
      - let: tau_v = V_u / (B * d)
        label: Nominal shear stress
        unit: MPa
      - let: p_t = A_st / (B * d)
        label: Steel ratio
        unit: "%"
      - table: shear
        label: Design shear strength of M25 concrete, first rows
        ref: IS 456:2000 Table 19
        columns: [p_t (%), tau_c (MPa)]
        rows:
          - [0.15, 0.29]
          - [0.25, 0.36]
          - [0.50, 0.49]
          - [0.75, 0.57]
      - check: f_ck >= 25 MPa
        label: The concrete is at least the grade of this table
      - let: tau_c = interpolate(shear.p_t, shear.tau_c, p_t)
        label: Design shear strength
        unit: MPa
      - check: tau_v <= tau_c
        label: One-way shear needs no reinforcement

      - heading: Punching shear
      - let: b_0 = 4 * (a + d)
        label: Perimeter at half the effective depth from the column
        ref: IS 456:2000 cl. 31.6.1
        unit: mm
      - let: V_p = q_u * (B^2 - (a + d)^2)
        label: Shear outside that perimeter
        unit: kN
      - let: tau_vp = V_p / (b_0 * d)
        symbol: tau_v,p
        label: Punching shear stress
        unit: MPa
      - text: The column is square, so the shape factor $k_s$ is 1.
      - let: tau_cp = 0.25 * sqrt(f_ck)
        symbol: tau_c,p
        assuming: {f_ck: MPa}
        gives: MPa
        label: Punching shear strength
        ref: IS 456:2000 cl. 31.6.3.1
      - check: tau_vp <= tau_cp
        label: Punching shear needs no reinforcement

      - text: "**Provide** a pad ${B} square and ${D} deep, with ${n} bars of ${phi} each way at the bottom."
