errata:
  - where: KX 240, stiffness at {0.5} T_KN
    printed: "{10750000 N·m/rad}"
    published: "{16750000 N·m/rad}"
    why: The other stiffnesses of this size are those of KX-D 240 divided by {1.4}. One digit was misprinted.
  - where: KX 265, stiffness at {0.75} T_KN
    printed: "{75000000 N·m/rad}"
    published: "{35830000 N·m/rad}"
    why: The printed figure exceeds that at full load. The other stiffnesses of this size are {0.75} times those of KX-D 265.
  - where: KX steel 355 and 370, largest bore
    printed: "{465 mm} and {550 mm}"
    published: As printed, with a footnote
    why: They exceed the bores of KX-D with steel hubs, and no second source confirms them.
  - where: KX-D steel 95, 520, 590 and 650, maximum speed
    printed: "{3845} or {3825}; {740} or {760}; {660} or {680}; {590} or {610 1/min}"
    published: "{3825}; {740}; {660}; {590 1/min}"
    why: Two tables disagree. The lower figure is safe.
  - where: KX-D 120, T_KW
    printed: "{5640 N·m}"
    published: As printed
    why: The usual {0.4} T_KN would be {5644 N·m}. The lower figure is safe.
  - where: KX-D cast iron 355 and 370, largest bore
    printed: "{380} or {450 mm}; {450} or {530 mm}"
    published: "{380 mm}; {450 mm}"
    why: Two tables disagree. The larger figures are those of the steel hubs.
  - where: KX-D steel 470 to 650, stiffness at full load
    printed: "{6 %} above that at {0.75} T_KN"
    published: As printed, with a footnote
    why: In the other sizes the step is {33 %} to {38 %}.
  - where: KX-D steel 520 to 650, bores
    printed: To order in one table, figures in another
    published: The figures, with a footnote
    why: The dimension table gives standard bores that can be changed to order.
  - where: KX-D 215 and 240, M
    printed: "{130 mm} and {170 mm}; with a brake disc {145 mm} and {167 mm}"
    published: As printed
    why: The brake disc table has one column for KX and KX-D, with the figures of KX.
  - where: KX-D 370, moment of inertia
    printed: "{586.686 kg·m²} for cast iron, {584.686 kg·m²} for steel"
    published: As printed, with a footnote
    why: In every other size the two figures are equal. Nothing shows which is right.
  - where: KX-D steel 75 to 120, smallest bore
    printed: "{0 mm}"
    published: No minimum
    why: These hubs are supplied unbored.
  - where: KX SB and KX-D SB, maximum speed
    printed: Only a rim speed of {60 m/s}
    published: A speed for each size and disc
    why: It is the lower of the coupling's speed and the disc's, rounded down.
  - where: Pins of KX 355 and 370, and of KX-D 520 to 650
    printed: No figures
    published: On request
    why: The table of pins does not cover them.
  - where: Service factors, construction machinery
    printed: A factor beside the heading
    published: The factor on each machine's line, with a footnote
    why: The column may have slipped by a line. If so, only builders' hoists need a higher factor, {2.00}.
  - where: Explosion protection
    printed: Certified under Directive 94/9/EC
    published: The same, with advice to ask for the current certificate
    why: Directive 2014/34/EU has replaced it.
