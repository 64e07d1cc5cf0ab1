"""Figures read from the makers' catalogues, and every one that the errata correct or keep."""

import pytest

from torquebook.cells import ON_REQUEST

# A line is a version, a size or size/option, and its figures: ? is on request, ~ does not apply.
AS_PRINTED = """
poly-norm/ar 28 T_KN=40 T_KW=16 n_max=9650 d1_max=30 L=59 d_H=36.5 J=0.0004 m=0.9 phi_KN=4.5
poly-norm/ar 75 T_KN=850 T_Kmax=1700 n_max=4200 d2_max=80 D_H=158 C_dyn_100=122900 dKr_max=0.4
poly-norm/ar 280 T_KN=67000 d1_min=125 d1_max=280 d_H=~ G=M24 m=836.6 dKw_max=12.2
poly-norm/adr 140 d2_min=55 d2_max=135 D1=195 M=47 W=59 screw=M20x50 D4=237 T_A_screw=410
poly-norm/ar-tb 100/3535 d1_max=90 l1=98 L=202 N=53 z_bush=3 T_A_bush=115
poly-norm/ar-bta 85/315x118 C_drum=-3.5 n_brake=3625 d1_max=90 d2_max=85 D3=160
poly-norm/adr-sba 38/200x12.5 N_disc=13.75 d1_max=34 d2_max=38 M_brake=M6
poly-norm/adr-sb 100 L=354 l11=95.5 E_shafts=81.5 A_disc=800 A_disc_min=400 T_A_disc=120
poly-norm/azr 28/140 L_total=210 l3=69.5 J=0.003 m=2.9
revolex/kx 105 T_KN=6485 n_max=2000 d1_max=110 d2_max=125 D_hub2=202 J=0.771 z_pin=12
revolex/kx-steel 135 n_max=2725 d1_max=160 d2_max=165 L=?
revolex/kx-d 170 T_KN=36900 m=291 dKrw_1500=0.7 dKrw_3000=~ D_ring=85.5 T_A_pin=290
revolex/kx-d-steel 650 T_KN=1220000 L=1332 D_H=1935 m=8893 dKrw_500=3.8
revolex/kx-sb 240/1000x30 N_disc=174 N_pin=75
revolex/kx-d-sb 135/710x30 N_disc=57 N_disc_hub=75 d_steel_min=70 d_steel_max=160
poly/pkz 14 T_KN=210 T_Kmax=420 d1_max=45 d2_max=55 D_Z=93 m=7.6 b_block=24.9
poly/pkd 15 D_D=74.5 M_D=33 N=21 D_screws=90 screw=M8x30
poly/pka 8/100 d1_max=38 L_total=170 L_Z=66 m=3.04 D_screws=70
nara-ng/ngg 300 T_KN=6700000 n_max=200 d1_min=476 d1_max=1025 A=1975 m=25000 J=? S_max=20
nara-ng/nge 80 d2_max=340 K_rigid=451 Q_rigid=257 m=690 grease=5
nara-ng/ngf 40 d_rigid_max=196 d2_max=160 GAP=7 grease=1 theta=0.1
nara-ng/ngeb 55 B_total=375 W_web=25.5 GAP=34 grease=1.36
nara-ng/nggd 55 B_total=369 GAP=33 grease=2.32 n_max=? n_ceiling=2500
nara-s/ssm 100 T_KN=421 n_max=5000 d1_min=17 d1_max=32 E_total=88 J=0.003 eps=0.75
nara-s/sem 400 d2_max=236 P_rigid=208 H_rigid=325 m=260
nara-s/svm 100 d1_max=32 d2_max=22 L_short=35 grease=0.045
nara-s/shm 200 T_KN=6750 DE_max=95 grease=0.34 m=?
nara-s/ssmd 400 n_max=750 E_total=446 C_gap=46 grease=2.2
"""

CORRECTED = """
poly-norm/ar 75 phi_KN=? phi_Kmax=?
poly-norm/ar 125 phi_KN=2.5 phi_Kmax=3.5 C_dyn_100=1023240 dKa_max=3
poly-norm/ar 140 phi_KN=?
poly-norm/ar 200 C_dyn_100=? dKa_max=4 dKr_max=0.65 dKw_max=7.8
poly-norm/ar-tb 48/1610 G_bush=3/8
poly-norm/ar-tb 85/3030 l1=82 L=169 N=?
poly-norm/ar-bta 38/160x60 D_H=87 l1=38 d1_max=40 n_max=7150
poly-norm/ar-bta 42/200x75 L=88
poly-norm/ar-bta 48/250x95 C_drum=12
poly-norm/ar-bta 100/500x190 C_drum=18 n_max=2275
poly-norm/ar-bta 110/500x190 C_drum=12
poly-norm/ar-bta 125/500x190 C_drum=?
poly-norm/adr-bta 140 D_B=? d1_min=55 d1_max=135
poly-norm/ar-sba 180/900x25 N_disc=101.5 n_max=1250
poly-norm/ar-sba 75/315x16 n_max=3625
poly-norm/adr-sb 60 l2_adr=60 n_max=2291 n_small_disc=4583
poly-norm/azr 55/180 L_total=290 J=0.0292 m=12.2
poly-norm/azr 100/250 T_KN=2900 L_total=450 l3=124 m=63.2
revolex/kx 240 C_dyn_50=1.675e7
revolex/kx 265 C_dyn_75=3.583e7
revolex/kx-d 355 d1_max=380
revolex/kx-d 370 d2_max=450
revolex/kx-d-steel 95 n_max=3825 d1_min=~
revolex/kx-d-steel 520 n_max=740 d1_min=240 d1_max=520
revolex/kx-d-steel 590 n_max=660
revolex/kx-d-steel 650 n_max=590
revolex/kx-sb 105/560x30 n_max=2000
revolex/kx-sb 105/630x30 n_max=1818
poly/pkd 45 T_KN=14300 n_max=1400 d2_max=180 L=366
poly/pkz 28 dKrw_750=1.0
poly/pkz 30 dKa_max=2 dKrw_750=1.2 dKrw_1500=0.7
poly/pka 20/180 L_total=340 L_Z=121 m=32.18
poly/pka 25/140 t_G=40 m=54.73 block=4Ü b_block=35.1
nara-ng/nggb 50 A=389
nara-ng/ngg 260 eps=? dC=? S_max=?
nara-ng/nga 10 n_max=? d1_max=50 d1_min=13 grease=0.1 M_align=51
nara-ng/nge 40 eps=0 S_min=-0.75 S_max=2.75
nara-s/ccm 450 T_KN=110000 m=300 J=5.1 grease=2.3
nara-s/cem 1250 T_KN=3300000
nara-s/cvm 630 T_KN=410000 d1_max=325 d2_max=325 d1_min=224 E_total=588
nara-s/ccm 800 eps=? eps_ceiling=5
nara-s/svm 355 J=1.8 d2_max=180
nara-s/semb 140 d2_max=63
nara-s/sam 400 d1_max=200 L1_hub=200 grease=2.88 theta=?
"""

ODD_BUT_KEPT = """
poly-norm/ar 180 dKw_max=6.0
poly-norm/adr 200 T_A_screw=580
poly-norm/adr-sb 55 screw_disc=M8x20
poly-norm/azr 90/140 d1_max=100
revolex/kx-steel 355 d1_max=465
revolex/kx-steel 370 d1_max=550
revolex/kx-d 120 T_KW=5640
revolex/kx-d 215 M_pin=130
revolex/kx-d-sb 215/800x30 M_pin=145
revolex/kx-d 370 J=586.686
revolex/kx-d-steel 370 J=584.686
revolex/kx-d-steel 470 C_dyn_100=2.208e8
poly/pkd 20 T_A_screw=25
poly/pkd 40 T_A_screw=295
nara-ng/ngg 80 d1_max=266
nara-ng/nggv 160 grease=141 B_total=908
nara-s/ccm 450 G2_align=6
nara-s/cem 450 G2_align=75
"""


def read(text, quantity):
    if text in ("?", "~"):
        return ON_REQUEST if text == "?" else None
    return text if quantity.text else float(text)


@pytest.mark.parametrize(
    "line", [*filter(None, (AS_PRINTED + CORRECTED + ODD_BUT_KEPT).split("\n"))]
)
def test_figures(catalogue, line):
    version, row, *figures = line.split()
    size, _, option = row.partition("/")
    [product] = [p for p in catalogue.versions[version].sizes[size] if p.option == (option or None)]
    written = dict(figure.split("=") for figure in figures)
    expected = {key: read(text, catalogue.quantities[key]) for key, text in written.items()}
    assert {key: product.values[key] for key in expected} == expected
