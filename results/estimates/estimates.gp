# Written by toricld 0.3.0. It needs only gnuplot 5.4 or later:
#   gnuplot -e "format = 'pdf'" estimates.gp
# The formats are pdf, svg, png and tex, which writes estimates-tex.tex for \input.
if (!exists("format")) { format = "pdf" }
set encoding utf8
file = 'estimates'
own_title = ''
has_own_title = 0
own_width = 0.000 # in inches; 0 is the figure's own
method = ''
all_methods = ' pyramid fine layered largest best subfield ag exhaustive multistage'
of_sweep = 0

$data << EOD
q	polytope	method	r	solution	n	estimate	threshold	.
13	simplex:2,2	pyramid	1	default	144	78	78	.
13	simplex:2,2	pyramid	2	default	144	87	86	.
13	simplex:2,2	fine	1	default	144	78	78	.
13	simplex:2,2	fine	2	default	144	87	86	.
13	simplex:2,2	layered	1	default	144	49	49	.
13	simplex:2,2	layered	2	default	144	54	54	.
13	simplex:2,2	largest	1	default	144	75	75	.
13	simplex:2,2	largest	2	default	144	83	83	.
13	simplex:2,2	best	1	default	144	48	48	.
13	simplex:2,2	best	2	default	144	54	54	.
13	simplex:2,2	subfield	1	default	144	69	69	.
13	simplex:2,2	subfield	2	default	144	75	75	.
13	simplex:2,2	ag	1	default	144	42	42	.
13	simplex:2,2	ag	2	default	144	54	54	.
13	box:1,1	pyramid	1	default	144	86	86	.
13	box:1,1	pyramid	2	default	144	98	97	.
13	box:1,1	fine	1	default	144	86	86	.
13	box:1,1	fine	2	default	144	98	97	.
13	box:1,1	layered	1	default	144	54	54	.
13	box:1,1	layered	2	default	144	50	50	.
13	box:1,1	largest	1	default	144	86	86	.
13	box:1,1	largest	2	default	144	90	90	.
13	box:1,1	best	1	default	144	55	55	.
13	box:1,1	best	2	default	144	62	62	.
13	box:1,1	subfield	1	default	144	69	69	.
13	box:1,1	subfield	2	default	144	75	75	.
13	box:1,1	ag	1	default	144	43	43	.
13	box:1,1	ag	2	default	144	53	54	.
13	box:1,3	fine	1	default	144	0	0	.
13	box:1,3	fine	2	default	144	39	58	.
13	box:1,3	layered	1	default	144	29	29	.
13	box:1,3	layered	2	default	144	33	40	.
13	box:1,3	largest	1	default	144	60	60	.
13	box:1,3	largest	2	default	144	67	67	.
13	box:1,3	best	1	default	144	38	38	.
13	box:1,3	best	2	default	144	44	44	.
13	box:1,3	subfield	1	default	144	45	45	.
13	box:1,3	subfield	2	default	144	50	50	.
13	box:1,3	ag	1	default	144	23	23	.
13	box:1,3	ag	2	default	144	32	34	.
13	0,0;2,0;0,1	pyramid	2	default	144	98	98	.
13	0,0;2,0;0,1	fine	2	default	144	98	98	.
13	0,0;2,0;0,1	layered	1	default	144	39	39	.
13	0,0;2,0;0,1	layered	2	default	144	41	43	.
13	0,0;2,0;0,1	largest	1	default	144	80	80	.
13	0,0;2,0;0,1	largest	2	default	144	90	90	.
13	0,0;2,0;0,1	best	1	default	144	53	53	.
13	0,0;2,0;0,1	best	2	default	144	69	69	.
13	0,0;2,0;0,1	subfield	1	default	144	69	69	.
13	0,0;2,0;0,1	subfield	2	default	144	75	75	.
13	0,0;2,0;0,1	ag	1	default	144	45	45	.
13	0,0;2,0;0,1	ag	2	default	144	60	60	.
13	0,0;2,1;1,2	fine	1	default	144	87	87	.
13	0,0;2,1;1,2	layered	1	default	144	33	33	.
13	0,0;2,1;1,2	layered	2	default	144	31	31	.
13	0,0;2,1;1,2	largest	1	default	144	71	71	.
13	0,0;2,1;1,2	largest	2	default	144	77	77	.
13	0,0;2,1;1,2	best	1	default	144	45	45	.
13	0,0;2,1;1,2	best	2	default	144	52	52	.
13	0,0;2,1;1,2	subfield	1	default	144	56	56	.
13	0,0;2,1;1,2	subfield	2	default	144	61	61	.
13	0,0;2,1;1,2	ag	1	default	144	33	33	.
13	0,0;2,1;1,2	ag	2	default	144	43	44	.
13	1,0;2,1;1,2;0,1	pyramid	1	default	144	83	83	.
13	1,0;2,1;1,2;0,1	fine	1	default	144	83	83	.
13	1,0;2,1;1,2;0,1	layered	1	default	144	43	43	.
13	1,0;2,1;1,2;0,1	layered	2	default	144	36	36	.
13	1,0;2,1;1,2;0,1	largest	1	default	144	71	71	.
13	1,0;2,1;1,2;0,1	largest	2	default	144	77	77	.
13	1,0;2,1;1,2;0,1	best	1	default	144	45	45	.
13	1,0;2,1;1,2;0,1	best	2	default	144	52	52	.
13	1,0;2,1;1,2;0,1	subfield	1	default	144	56	56	.
13	1,0;2,1;1,2;0,1	subfield	2	default	144	61	61	.
13	1,0;2,1;1,2;0,1	ag	1	default	144	32	32	.
13	1,0;2,1;1,2;0,1	ag	2	default	144	41	42	.
17	simplex:2,2	pyramid	1	default	256	160	160	.
17	simplex:2,2	pyramid	2	default	256	171	171	.
17	simplex:2,2	fine	1	default	256	160	160	.
17	simplex:2,2	fine	2	default	256	171	171	.
17	simplex:2,2	layered	1	default	256	94	94	.
17	simplex:2,2	layered	2	default	256	119	119	.
17	simplex:2,2	largest	1	default	256	156	156	.
17	simplex:2,2	largest	2	default	256	164	164	.
17	simplex:2,2	best	1	default	256	98	98	.
17	simplex:2,2	best	2	default	256	113	113	.
17	simplex:2,2	subfield	1	default	256	140	140	.
17	simplex:2,2	subfield	2	default	256	150	150	.
17	simplex:2,2	ag	1	default	256	89	89	.
17	simplex:2,2	ag	2	default	256	109	109	.
17	box:1,1	pyramid	1	default	256	175	175	.
17	box:1,1	pyramid	2	default	256	185	185	.
17	box:1,1	fine	1	default	256	175	175	.
17	box:1,1	fine	2	default	256	185	185	.
17	box:1,1	layered	1	default	256	90	90	.
17	box:1,1	layered	2	default	256	96	96	.
17	box:1,1	largest	1	default	256	169	169	.
17	box:1,1	largest	2	default	256	177	177	.
17	box:1,1	best	1	default	256	110	110	.
17	box:1,1	best	2	default	256	126	126	.
17	box:1,1	subfield	1	default	256	140	140	.
17	box:1,1	subfield	2	default	256	150	150	.
17	box:1,1	ag	1	default	256	91	91	.
17	box:1,1	ag	2	default	256	109	109	.
17	box:1,3	pyramid	2	default	256	132	136	.
17	box:1,3	fine	2	default	256	132	136	.
17	box:1,3	layered	1	default	256	69	69	.
17	box:1,3	layered	2	default	256	62	71	.
17	box:1,3	largest	1	default	256	127	127	.
17	box:1,3	largest	2	default	256	140	140	.
17	box:1,3	best	1	default	256	80	80	.
17	box:1,3	best	2	default	256	93	93	.
17	box:1,3	subfield	1	default	256	102	102	.
17	box:1,3	subfield	2	default	256	111	111	.
17	box:1,3	ag	1	default	256	57	57	.
17	box:1,3	ag	2	default	256	72	74	.
17	0,0;2,0;0,1	pyramid	2	default	256	187	187	.
17	0,0;2,0;0,1	fine	2	default	256	187	187	.
17	0,0;2,0;0,1	layered	1	default	256	69	69	.
17	0,0;2,0;0,1	layered	2	default	256	82	83	.
17	0,0;2,0;0,1	largest	1	default	256	160	160	.
17	0,0;2,0;0,1	largest	2	default	256	175	175	.
17	0,0;2,0;0,1	best	1	default	256	104	104	.
17	0,0;2,0;0,1	best	2	default	256	122	122	.
17	0,0;2,0;0,1	subfield	1	default	256	140	140	.
17	0,0;2,0;0,1	subfield	2	default	256	150	150	.
17	0,0;2,0;0,1	ag	1	default	256	90	90	.
17	0,0;2,0;0,1	ag	2	default	256	111	112	.
17	0,0;2,1;1,2	pyramid	1	default	256	171	171	.
17	0,0;2,1;1,2	fine	1	default	256	171	171	.
17	0,0;2,1;1,2	layered	1	default	256	64	64	.
17	0,0;2,1;1,2	layered	2	default	256	71	71	.
17	0,0;2,1;1,2	largest	1	default	256	146	146	.
17	0,0;2,1;1,2	largest	2	default	256	156	156	.
17	0,0;2,1;1,2	best	1	default	256	95	95	.
17	0,0;2,1;1,2	best	2	default	256	103	103	.
17	0,0;2,1;1,2	subfield	1	default	256	119	119	.
17	0,0;2,1;1,2	subfield	2	default	256	128	128	.
17	0,0;2,1;1,2	ag	1	default	256	71	71	.
17	0,0;2,1;1,2	ag	2	default	256	89	90	.
17	1,0;2,1;1,2;0,1	pyramid	1	default	256	158	158	.
17	1,0;2,1;1,2;0,1	fine	1	default	256	158	158	.
17	1,0;2,1;1,2;0,1	fine	2	default	256	171	171	.
17	1,0;2,1;1,2;0,1	layered	1	default	256	84	84	.
17	1,0;2,1;1,2;0,1	layered	2	default	256	85	86	.
17	1,0;2,1;1,2;0,1	largest	1	default	256	146	146	.
17	1,0;2,1;1,2;0,1	largest	2	default	256	156	156	.
17	1,0;2,1;1,2;0,1	best	1	default	256	95	95	.
17	1,0;2,1;1,2;0,1	best	2	default	256	103	103	.
17	1,0;2,1;1,2;0,1	subfield	1	default	256	119	119	.
17	1,0;2,1;1,2;0,1	subfield	2	default	256	128	128	.
17	1,0;2,1;1,2;0,1	ag	1	default	256	71	71	.
17	1,0;2,1;1,2;0,1	ag	2	default	256	89	90	.
25	simplex:2,2	pyramid	1	default	576	405	405	.
25	simplex:2,2	pyramid	2	default	576	431	431	.
25	simplex:2,2	fine	1	default	576	405	405	.
25	simplex:2,2	fine	2	default	576	431	431	.
25	simplex:2,2	layered	1	default	576	251	251	.
25	simplex:2,2	layered	2	default	576	269	269	.
25	simplex:2,2	largest	1	default	576	400	400	.
25	simplex:2,2	largest	2	default	576	420	420	.
25	simplex:2,2	best	1	default	576	262	262	.
25	simplex:2,2	best	2	default	576	287	287	.
25	simplex:2,2	subfield	1	default	576	360	360	.
25	simplex:2,2	subfield	2	default	576	380	380	.
25	simplex:2,2	ag	1	default	576	232	232	.
25	simplex:2,2	ag	2	default	576	284	284	.
25	box:1,1	pyramid	1	default	576	439	439	.
25	box:1,1	pyramid	2	default	576	455	455	.
25	box:1,1	fine	1	default	576	439	439	.
25	box:1,1	fine	2	default	576	455	455	.
25	box:1,1	layered	1	default	576	284	284	.
25	box:1,1	layered	2	default	576	309	308	.
25	box:1,1	largest	1	default	576	422	422	.
25	box:1,1	largest	2	default	576	441	441	.
25	box:1,1	best	1	default	576	271	271	.
25	box:1,1	best	2	default	576	301	301	.
25	box:1,1	subfield	1	default	576	360	360	.
25	box:1,1	subfield	2	default	576	380	380	.
25	box:1,1	ag	1	default	576	236	236	.
25	box:1,1	ag	2	default	576	286	286	.
25	box:1,3	pyramid	2	default	576	374	379	.
25	box:1,3	fine	1	default	576	321	302	.
25	box:1,3	fine	2	default	576	379	381	.
25	box:1,3	layered	1	default	576	149	149	.
25	box:1,3	layered	2	default	576	191	201	.
25	box:1,3	largest	1	default	576	344	344	.
25	box:1,3	largest	2	default	576	371	371	.
25	box:1,3	best	1	default	576	209	208	.
25	box:1,3	best	2	default	576	241	241	.
25	box:1,3	subfield	1	default	576	283	283	.
25	box:1,3	subfield	2	default	576	306	306	.
25	box:1,3	ag	1	default	576	165	165	.
25	box:1,3	ag	2	default	576	213	215	.
25	0,0;2,0;0,1	pyramid	1	default	576	439	439	.
25	0,0;2,0;0,1	pyramid	2	default	576	455	455	.
25	0,0;2,0;0,1	fine	1	default	576	439	439	.
25	0,0;2,0;0,1	fine	2	default	576	455	455	.
25	0,0;2,0;0,1	layered	1	default	576	203	203	.
25	0,0;2,0;0,1	layered	2	default	576	227	228	.
25	0,0;2,0;0,1	largest	1	default	576	410	410	.
25	0,0;2,0;0,1	largest	2	default	576	436	436	.
25	0,0;2,0;0,1	best	1	default	576	266	266	.
25	0,0;2,0;0,1	best	2	default	576	298	298	.
25	0,0;2,0;0,1	subfield	1	default	576	360	360	.
25	0,0;2,0;0,1	subfield	2	default	576	380	380	.
25	0,0;2,0;0,1	ag	1	default	576	235	235	.
25	0,0;2,0;0,1	ag	2	default	576	288	288	.
25	0,0;2,1;1,2	pyramid	1	default	576	410	410	.
25	0,0;2,1;1,2	fine	1	default	576	421	421	.
25	0,0;2,1;1,2	fine	2	default	576	439	439	.
25	0,0;2,1;1,2	layered	1	default	576	174	174	.
25	0,0;2,1;1,2	layered	2	default	576	217	217	.
25	0,0;2,1;1,2	largest	1	default	576	379	379	.
25	0,0;2,1;1,2	largest	2	default	576	402	402	.
25	0,0;2,1;1,2	best	1	default	576	239	239	.
25	0,0;2,1;1,2	best	2	default	576	266	266	.
25	0,0;2,1;1,2	subfield	1	default	576	319	319	.
25	0,0;2,1;1,2	subfield	2	default	576	340	340	.
25	0,0;2,1;1,2	ag	1	default	576	194	194	.
25	0,0;2,1;1,2	ag	2	default	576	247	247	.
25	1,0;2,1;1,2;0,1	pyramid	1	default	576	407	407	.
25	1,0;2,1;1,2;0,1	pyramid	2	default	576	426	426	.
25	1,0;2,1;1,2;0,1	fine	1	default	576	407	407	.
25	1,0;2,1;1,2;0,1	fine	2	default	576	426	426	.
25	1,0;2,1;1,2;0,1	layered	1	default	576	181	181	.
25	1,0;2,1;1,2;0,1	layered	2	default	576	222	222	.
25	1,0;2,1;1,2;0,1	largest	1	default	576	379	379	.
25	1,0;2,1;1,2;0,1	largest	2	default	576	402	402	.
25	1,0;2,1;1,2;0,1	best	1	default	576	239	239	.
25	1,0;2,1;1,2;0,1	best	2	default	576	266	266	.
25	1,0;2,1;1,2;0,1	subfield	1	default	576	319	319	.
25	1,0;2,1;1,2;0,1	subfield	2	default	576	340	340	.
25	1,0;2,1;1,2;0,1	ag	1	default	576	190	190	.
25	1,0;2,1;1,2;0,1	ag	2	default	576	247	248	.
8	simplex:3,1	pyramid	2	default	343	229	229	.
8	simplex:3,1	fine	2	default	343	229	229	.
8	simplex:3,1	layered	1	default	343	69	69	.
8	simplex:3,1	layered	2	default	343	98	104	.
8	simplex:3,1	largest	1	default	343	192	192	.
8	simplex:3,1	largest	2	default	343	215	215	.
8	simplex:3,1	best	1	default	343	98	97	.
8	simplex:3,1	best	2	default	343	114	114	.
8	simplex:3,1	subfield	1	default	343	164	164	.
8	simplex:3,1	subfield	2	default	343	177	177	.
8	simplex:3,1	ag	1	default	343	60	60	.
8	simplex:3,1	ag	2	default	343	93	95	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	layered	1	default	343	49	49	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	layered	2	default	343	20	21	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	largest	1	default	343	168	168	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	largest	2	default	343	178	178	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	best	1	default	343	77	77	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	best	2	default	343	81	86	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	subfield	1	default	343	107	107	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	subfield	2	default	343	118	118	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	ag	1	default	343	30	30	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	ag	2	default	343	53	61	.
11	simplex:3,1	pyramid	2	default	1000	718	718	.
11	simplex:3,1	fine	2	default	1000	718	718	.
11	simplex:3,1	layered	1	default	1000	209	209	.
11	simplex:3,1	layered	2	default	1000	363	375	.
11	simplex:3,1	largest	1	default	1000	659	659	.
11	simplex:3,1	largest	2	default	1000	699	699	.
11	simplex:3,1	best	1	default	1000	296	296	.
11	simplex:3,1	best	2	default	1000	352	367	.
11	simplex:3,1	subfield	1	default	1000	568	568	.
11	simplex:3,1	subfield	2	default	1000	604	604	.
11	simplex:3,1	ag	1	default	1000	209	209	.
11	simplex:3,1	ag	2	default	1000	334	337	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	pyramid	1	default	1000	659	659	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	fine	1	default	1000	659	659	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	layered	1	default	1000	195	195	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	layered	2	default	1000	107	107	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	largest	1	default	1000	590	590	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	largest	2	default	1000	616	616	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	best	1	default	1000	255	255	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	best	2	default	1000	291	303	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	subfield	1	default	1000	424	424	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	subfield	2	default	1000	457	457	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	ag	1	default	1000	126	126	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	ag	2	default	1000	211	218	.
13	simplex:2,2	pyramid	1	random	144	78	78	.
13	simplex:2,2	pyramid	2	random	144	80	80	.
13	simplex:2,2	fine	1	random	144	78	78	.
13	simplex:2,2	fine	2	random	144	87	87	.
13	simplex:2,2	layered	1	random	144	49	49	.
13	simplex:2,2	layered	2	random	144	54	54	.
13	simplex:2,2	largest	1	random	144	75	75	.
13	simplex:2,2	largest	2	random	144	83	83	.
13	simplex:2,2	best	1	random	144	48	48	.
13	simplex:2,2	best	2	random	144	54	54	.
13	simplex:2,2	subfield	1	random	144	69	69	.
13	simplex:2,2	subfield	2	random	144	75	75	.
13	simplex:2,2	ag	1	random	144	42	42	.
13	simplex:2,2	ag	2	random	144	54	54	.
13	box:1,1	pyramid	1	random	144	79	78	.
13	box:1,1	pyramid	2	random	144	95	95	.
13	box:1,1	fine	1	random	144	79	78	.
13	box:1,1	fine	2	random	144	95	95	.
13	box:1,1	layered	1	random	144	54	54	.
13	box:1,1	layered	2	random	144	50	50	.
13	box:1,1	largest	1	random	144	86	86	.
13	box:1,1	largest	2	random	144	90	90	.
13	box:1,1	best	1	random	144	55	55	.
13	box:1,1	best	2	random	144	62	62	.
13	box:1,1	subfield	1	random	144	69	69	.
13	box:1,1	subfield	2	random	144	75	75	.
13	box:1,1	ag	1	random	144	43	43	.
13	box:1,1	ag	2	random	144	53	54	.
13	box:1,3	fine	1	random	144	0	0	.
13	box:1,3	fine	2	random	144	29	27	.
13	box:1,3	layered	1	random	144	29	29	.
13	box:1,3	layered	2	random	144	33	40	.
13	box:1,3	largest	1	random	144	60	60	.
13	box:1,3	largest	2	random	144	67	67	.
13	box:1,3	best	1	random	144	38	38	.
13	box:1,3	best	2	random	144	44	44	.
13	box:1,3	subfield	1	random	144	45	45	.
13	box:1,3	subfield	2	random	144	50	50	.
13	box:1,3	ag	1	random	144	23	23	.
13	box:1,3	ag	2	random	144	32	34	.
13	0,0;2,0;0,1	pyramid	2	random	144	94	95	.
13	0,0;2,0;0,1	fine	2	random	144	94	95	.
13	0,0;2,0;0,1	layered	1	random	144	39	39	.
13	0,0;2,0;0,1	layered	2	random	144	41	43	.
13	0,0;2,0;0,1	largest	1	random	144	80	80	.
13	0,0;2,0;0,1	largest	2	random	144	90	90	.
13	0,0;2,0;0,1	best	1	random	144	53	53	.
13	0,0;2,0;0,1	best	2	random	144	69	69	.
13	0,0;2,0;0,1	subfield	1	random	144	69	69	.
13	0,0;2,0;0,1	subfield	2	random	144	75	75	.
13	0,0;2,0;0,1	ag	1	random	144	45	45	.
13	0,0;2,0;0,1	ag	2	random	144	60	60	.
13	0,0;2,1;1,2	fine	1	random	144	87	87	.
13	0,0;2,1;1,2	layered	1	random	144	33	33	.
13	0,0;2,1;1,2	layered	2	random	144	31	31	.
13	0,0;2,1;1,2	largest	1	random	144	71	71	.
13	0,0;2,1;1,2	largest	2	random	144	77	77	.
13	0,0;2,1;1,2	best	1	random	144	45	45	.
13	0,0;2,1;1,2	best	2	random	144	52	52	.
13	0,0;2,1;1,2	subfield	1	random	144	56	56	.
13	0,0;2,1;1,2	subfield	2	random	144	61	61	.
13	0,0;2,1;1,2	ag	1	random	144	33	33	.
13	0,0;2,1;1,2	ag	2	random	144	43	44	.
13	1,0;2,1;1,2;0,1	pyramid	1	random	144	83	83	.
13	1,0;2,1;1,2;0,1	fine	1	random	144	83	83	.
13	1,0;2,1;1,2;0,1	layered	1	random	144	43	43	.
13	1,0;2,1;1,2;0,1	layered	2	random	144	36	36	.
13	1,0;2,1;1,2;0,1	largest	1	random	144	71	71	.
13	1,0;2,1;1,2;0,1	largest	2	random	144	77	77	.
13	1,0;2,1;1,2;0,1	best	1	random	144	45	45	.
13	1,0;2,1;1,2;0,1	best	2	random	144	52	52	.
13	1,0;2,1;1,2;0,1	subfield	1	random	144	56	56	.
13	1,0;2,1;1,2;0,1	subfield	2	random	144	61	61	.
13	1,0;2,1;1,2;0,1	ag	1	random	144	32	32	.
13	1,0;2,1;1,2;0,1	ag	2	random	144	41	42	.
17	simplex:2,2	pyramid	1	random	256	136	136	.
17	simplex:2,2	pyramid	2	random	256	164	163	.
17	simplex:2,2	fine	1	random	256	151	151	.
17	simplex:2,2	fine	2	random	256	171	171	.
17	simplex:2,2	layered	1	random	256	94	94	.
17	simplex:2,2	layered	2	random	256	119	119	.
17	simplex:2,2	largest	1	random	256	156	156	.
17	simplex:2,2	largest	2	random	256	164	164	.
17	simplex:2,2	best	1	random	256	98	98	.
17	simplex:2,2	best	2	random	256	113	113	.
17	simplex:2,2	subfield	1	random	256	140	140	.
17	simplex:2,2	subfield	2	random	256	150	150	.
17	simplex:2,2	ag	1	random	256	89	89	.
17	simplex:2,2	ag	2	random	256	109	109	.
17	box:1,1	pyramid	1	random	256	175	175	.
17	box:1,1	pyramid	2	random	256	180	180	.
17	box:1,1	fine	1	random	256	175	175	.
17	box:1,1	fine	2	random	256	180	180	.
17	box:1,1	layered	1	random	256	90	90	.
17	box:1,1	layered	2	random	256	96	96	.
17	box:1,1	largest	1	random	256	169	169	.
17	box:1,1	largest	2	random	256	177	177	.
17	box:1,1	best	1	random	256	110	110	.
17	box:1,1	best	2	random	256	126	126	.
17	box:1,1	subfield	1	random	256	140	140	.
17	box:1,1	subfield	2	random	256	150	150	.
17	box:1,1	ag	1	random	256	91	91	.
17	box:1,1	ag	2	random	256	109	109	.
17	box:1,3	pyramid	2	random	256	132	127	.
17	box:1,3	fine	2	random	256	132	127	.
17	box:1,3	layered	1	random	256	69	69	.
17	box:1,3	layered	2	random	256	62	71	.
17	box:1,3	largest	1	random	256	127	127	.
17	box:1,3	largest	2	random	256	140	140	.
17	box:1,3	best	1	random	256	80	80	.
17	box:1,3	best	2	random	256	93	93	.
17	box:1,3	subfield	1	random	256	102	102	.
17	box:1,3	subfield	2	random	256	111	111	.
17	box:1,3	ag	1	random	256	57	57	.
17	box:1,3	ag	2	random	256	72	74	.
17	0,0;2,0;0,1	pyramid	2	random	256	180	180	.
17	0,0;2,0;0,1	fine	2	random	256	185	186	.
17	0,0;2,0;0,1	layered	1	random	256	69	69	.
17	0,0;2,0;0,1	layered	2	random	256	82	83	.
17	0,0;2,0;0,1	largest	1	random	256	160	160	.
17	0,0;2,0;0,1	largest	2	random	256	175	175	.
17	0,0;2,0;0,1	best	1	random	256	104	104	.
17	0,0;2,0;0,1	best	2	random	256	122	122	.
17	0,0;2,0;0,1	subfield	1	random	256	140	140	.
17	0,0;2,0;0,1	subfield	2	random	256	150	150	.
17	0,0;2,0;0,1	ag	1	random	256	90	90	.
17	0,0;2,0;0,1	ag	2	random	256	111	112	.
17	0,0;2,1;1,2	pyramid	1	random	256	171	171	.
17	0,0;2,1;1,2	fine	1	random	256	171	171	.
17	0,0;2,1;1,2	layered	1	random	256	64	64	.
17	0,0;2,1;1,2	layered	2	random	256	71	71	.
17	0,0;2,1;1,2	largest	1	random	256	146	146	.
17	0,0;2,1;1,2	largest	2	random	256	156	156	.
17	0,0;2,1;1,2	best	1	random	256	95	95	.
17	0,0;2,1;1,2	best	2	random	256	103	103	.
17	0,0;2,1;1,2	subfield	1	random	256	119	119	.
17	0,0;2,1;1,2	subfield	2	random	256	128	128	.
17	0,0;2,1;1,2	ag	1	random	256	71	71	.
17	0,0;2,1;1,2	ag	2	random	256	89	90	.
17	1,0;2,1;1,2;0,1	pyramid	1	random	256	143	143	.
17	1,0;2,1;1,2;0,1	fine	1	random	256	158	158	.
17	1,0;2,1;1,2;0,1	fine	2	random	256	167	167	.
17	1,0;2,1;1,2;0,1	layered	1	random	256	84	84	.
17	1,0;2,1;1,2;0,1	layered	2	random	256	85	86	.
17	1,0;2,1;1,2;0,1	largest	1	random	256	146	146	.
17	1,0;2,1;1,2;0,1	largest	2	random	256	156	156	.
17	1,0;2,1;1,2;0,1	best	1	random	256	95	95	.
17	1,0;2,1;1,2;0,1	best	2	random	256	103	103	.
17	1,0;2,1;1,2;0,1	subfield	1	random	256	119	119	.
17	1,0;2,1;1,2;0,1	subfield	2	random	256	128	128	.
17	1,0;2,1;1,2;0,1	ag	1	random	256	71	71	.
17	1,0;2,1;1,2;0,1	ag	2	random	256	89	90	.
25	simplex:2,2	pyramid	1	random	576	386	386	.
25	simplex:2,2	pyramid	2	random	576	431	431	.
25	simplex:2,2	fine	1	random	576	405	405	.
25	simplex:2,2	fine	2	random	576	431	431	.
25	simplex:2,2	layered	1	random	576	251	251	.
25	simplex:2,2	layered	2	random	576	269	269	.
25	simplex:2,2	largest	1	random	576	400	400	.
25	simplex:2,2	largest	2	random	576	420	420	.
25	simplex:2,2	best	1	random	576	262	262	.
25	simplex:2,2	best	2	random	576	287	287	.
25	simplex:2,2	subfield	1	random	576	360	360	.
25	simplex:2,2	subfield	2	random	576	380	380	.
25	simplex:2,2	ag	1	random	576	232	232	.
25	simplex:2,2	ag	2	random	576	284	284	.
25	box:1,1	pyramid	1	random	576	432	432	.
25	box:1,1	pyramid	2	random	576	455	455	.
25	box:1,1	fine	1	random	576	432	432	.
25	box:1,1	fine	2	random	576	455	455	.
25	box:1,1	layered	1	random	576	284	284	.
25	box:1,1	layered	2	random	576	309	308	.
25	box:1,1	largest	1	random	576	422	422	.
25	box:1,1	largest	2	random	576	441	441	.
25	box:1,1	best	1	random	576	271	271	.
25	box:1,1	best	2	random	576	301	301	.
25	box:1,1	subfield	1	random	576	360	360	.
25	box:1,1	subfield	2	random	576	380	380	.
25	box:1,1	ag	1	random	576	236	236	.
25	box:1,1	ag	2	random	576	286	286	.
25	box:1,3	pyramid	2	random	576	343	346	.
25	box:1,3	fine	1	random	576	294	255	.
25	box:1,3	fine	2	random	576	379	379	.
25	box:1,3	layered	1	random	576	149	149	.
25	box:1,3	layered	2	random	576	191	201	.
25	box:1,3	largest	1	random	576	344	344	.
25	box:1,3	largest	2	random	576	371	371	.
25	box:1,3	best	1	random	576	209	208	.
25	box:1,3	best	2	random	576	241	241	.
25	box:1,3	subfield	1	random	576	283	283	.
25	box:1,3	subfield	2	random	576	306	306	.
25	box:1,3	ag	1	random	576	165	165	.
25	box:1,3	ag	2	random	576	213	215	.
25	0,0;2,0;0,1	pyramid	1	random	576	432	432	.
25	0,0;2,0;0,1	pyramid	2	random	576	455	455	.
25	0,0;2,0;0,1	fine	1	random	576	432	432	.
25	0,0;2,0;0,1	fine	2	random	576	455	455	.
25	0,0;2,0;0,1	layered	1	random	576	203	203	.
25	0,0;2,0;0,1	layered	2	random	576	227	228	.
25	0,0;2,0;0,1	largest	1	random	576	410	410	.
25	0,0;2,0;0,1	largest	2	random	576	436	436	.
25	0,0;2,0;0,1	best	1	random	576	266	266	.
25	0,0;2,0;0,1	best	2	random	576	298	298	.
25	0,0;2,0;0,1	subfield	1	random	576	360	360	.
25	0,0;2,0;0,1	subfield	2	random	576	380	380	.
25	0,0;2,0;0,1	ag	1	random	576	235	235	.
25	0,0;2,0;0,1	ag	2	random	576	288	288	.
25	0,0;2,1;1,2	pyramid	1	random	576	410	410	.
25	0,0;2,1;1,2	fine	1	random	576	421	421	.
25	0,0;2,1;1,2	fine	2	random	576	439	439	.
25	0,0;2,1;1,2	layered	1	random	576	174	174	.
25	0,0;2,1;1,2	layered	2	random	576	217	217	.
25	0,0;2,1;1,2	largest	1	random	576	379	379	.
25	0,0;2,1;1,2	largest	2	random	576	402	402	.
25	0,0;2,1;1,2	best	1	random	576	239	239	.
25	0,0;2,1;1,2	best	2	random	576	266	266	.
25	0,0;2,1;1,2	subfield	1	random	576	319	319	.
25	0,0;2,1;1,2	subfield	2	random	576	340	340	.
25	0,0;2,1;1,2	ag	1	random	576	194	194	.
25	0,0;2,1;1,2	ag	2	random	576	247	247	.
25	1,0;2,1;1,2;0,1	pyramid	1	random	576	395	394	.
25	1,0;2,1;1,2;0,1	pyramid	2	random	576	415	415	.
25	1,0;2,1;1,2;0,1	fine	1	random	576	395	394	.
25	1,0;2,1;1,2;0,1	fine	2	random	576	426	426	.
25	1,0;2,1;1,2;0,1	layered	1	random	576	181	181	.
25	1,0;2,1;1,2;0,1	layered	2	random	576	222	222	.
25	1,0;2,1;1,2;0,1	largest	1	random	576	379	379	.
25	1,0;2,1;1,2;0,1	largest	2	random	576	402	402	.
25	1,0;2,1;1,2;0,1	best	1	random	576	239	239	.
25	1,0;2,1;1,2;0,1	best	2	random	576	266	266	.
25	1,0;2,1;1,2;0,1	subfield	1	random	576	319	319	.
25	1,0;2,1;1,2;0,1	subfield	2	random	576	340	340	.
25	1,0;2,1;1,2;0,1	ag	1	random	576	190	190	.
25	1,0;2,1;1,2;0,1	ag	2	random	576	247	248	.
8	simplex:3,1	pyramid	2	random	343	229	229	.
8	simplex:3,1	fine	2	random	343	229	229	.
8	simplex:3,1	layered	1	random	343	69	69	.
8	simplex:3,1	layered	2	random	343	98	104	.
8	simplex:3,1	largest	1	random	343	192	192	.
8	simplex:3,1	largest	2	random	343	215	215	.
8	simplex:3,1	best	1	random	343	98	97	.
8	simplex:3,1	best	2	random	343	114	114	.
8	simplex:3,1	subfield	1	random	343	164	164	.
8	simplex:3,1	subfield	2	random	343	177	177	.
8	simplex:3,1	ag	1	random	343	60	60	.
8	simplex:3,1	ag	2	random	343	93	95	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	layered	1	random	343	49	49	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	layered	2	random	343	20	21	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	largest	1	random	343	168	168	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	largest	2	random	343	178	178	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	best	1	random	343	77	77	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	best	2	random	343	81	86	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	subfield	1	random	343	107	107	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	subfield	2	random	343	118	118	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	ag	1	random	343	30	30	.
8	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	ag	2	random	343	53	61	.
11	simplex:3,1	pyramid	2	random	1000	715	715	.
11	simplex:3,1	fine	2	random	1000	715	715	.
11	simplex:3,1	layered	1	random	1000	209	209	.
11	simplex:3,1	layered	2	random	1000	363	375	.
11	simplex:3,1	largest	1	random	1000	659	659	.
11	simplex:3,1	largest	2	random	1000	699	699	.
11	simplex:3,1	best	1	random	1000	296	296	.
11	simplex:3,1	best	2	random	1000	352	367	.
11	simplex:3,1	subfield	1	random	1000	568	568	.
11	simplex:3,1	subfield	2	random	1000	604	604	.
11	simplex:3,1	ag	1	random	1000	209	209	.
11	simplex:3,1	ag	2	random	1000	334	337	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	pyramid	1	random	1000	615	587	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	fine	1	random	1000	615	587	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	layered	1	random	1000	195	195	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	layered	2	random	1000	107	107	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	largest	1	random	1000	590	590	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	largest	2	random	1000	616	616	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	best	1	random	1000	255	255	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	best	2	random	1000	291	303	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	subfield	1	random	1000	424	424	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	subfield	2	random	1000	457	457	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	ag	1	random	1000	126	126	.
11	0,0,0;1,0,0;0,1,0;1,1,0;0,0,1	ag	2	random	1000	211	218	.
EOD
data_rows = 560

# Reading the table $data. A row is left out of a curve by giving it the value NaN.
set datafile separator tab
set datafile missing NaN
set datafile columnheaders
set datafile commentschars ""

text(name) = strcol(name)
is(name, value) = strcol(name) eq value
ratio(s) = s eq "" ? NaN : strstrt(s, "/") ? real(s[1:strstrt(s, "/") - 1]) / real(s[strstrt(s, "/") + 1:]) : real(s)
number(name) = ratio(strcol(name))
where(condition, value) = condition ? value : NaN
larger(a, b) = b > a ? b : a
smaller(a, b) = b < a ? b : a
has(list, item) = strstrt(" " . list . " ", " " . item . " ") > 0
with_item(list, item) = has(list, item) ? list : list . " " . item
place(list, item) = sum [i = 1:words(list)] (word(list, i) eq item ? i : 0)
bound(name) = is("status", "bounds") && is("method", name)
measured(name, channel) = is("status", "measured") && is("method", name) && is("channel", channel)
known = all_methods . " theorem-3.2 theorem-3.3 theorem-3.4 theorem-4.2 section-5"

# Text for LaTeX, or for gnuplot's own typesetting. That gets no-break spaces beside italics, as SVG
# viewers drop plain ones there.
tex = format eq "tex"
gap = tex ? " " : " "
math(latex, plain) = tex ? "$" . latex . "$" : plain
italic(s) = math(s, "{/:Italic " . s . "}")
lambda = math('\lambda', "{/:Italic λ}")
at_most = math('{}\leq{}', " ≤ ")
equals = math('{}={}', " = ")
per_n = math('{}/n', " / {/:Italic n}")
escaped(c) = strstrt(tex ? '\^~' : '\', c) ? " " : strstrt(tex ? '_&%#${}' : '_^@&~{}', c) ? '\' . c : c
each_escaped(s) = strlen(s) ? escaped(s[1:1]) . each_escaped(s[2:]) : ""
verbatim(s) = each_escaped(strlen(s) > 26 ? s[1:23] . "..." : s)
swap(s, a, b) = strstrt(s, a) ? s[1:strstrt(s, a) - 1] . b . swap(s[strstrt(s, a) + 1:], a, b) : s
times = math('{}\times{}', " × ")
field(size) = math('\mathrm{F}_{' . size . '}', "F_{" . size . "}")
# simplex:M,D is D times the standard simplex, and box:L1,L2 a product of intervals.
dilated(d, m) = math(d . '\Delta_{' . m . '}', d . "Δ_{" . m . "}")
simplex_name(s) = dilated(s[strstrt(s, ",") + 1:] eq "1" ? "" : s[strstrt(s, ",") + 1:], s[1:strstrt(s, ",") - 1])
shape_name(s) = s[1:8] eq "simplex:" ? simplex_name(s[9:]) : \
                s[1:4] eq "box:" ? "[0, " . swap(s[5:], ",", "]" . times . "[0, ") . "]" : \
                strstrt(s, ";") && strlen(s) < 26 ? "(" . swap(verbatim(s), ";", ") (") . ")" : verbatim(s)

# In inches: one column of a journal. A figure may change these, and its title and panels.
width = 3.4; height = 3.1; caption = ""; panels = 1; drawable = 1

# What the rows of a sweep hold. The first gives the parameters of the code.
if (of_sweep) {
    methods = ""; tried = ""; channels = ""; sources = ""; r_min = 1e9; r_max = 0; codes = 0; last = ""
    code_of(_) = text("polytope") . " " . text("sides")
    take(_) = (q = text("q"), polytope = text("polytope"), n = number("n"), half = number("half_distance"), \
               johnson = number("johnson"), parameters = text("n") . ", " . text("k") . ", " . \
               (has("exact given", text("distance_source")) ? "" : math('\geq', "≥")) . text("distance_bound"))
    note_bounds(_) = (codes ? 0 : take(0), codes = codes + (code_of(0) ne last), last = code_of(0), \
                      methods = with_item(methods, text("method")), \
                      sources = with_item(sources, has("exact given", text("distance_source")) ? text("distance_source") : "bound"), \
                      r_min = smaller(r_min, number("r")), r_max = larger(r_max, number("r")))
    note_trials(_) = (tried = with_item(tried, text("method")), channels = with_item(channels, text("channel")), 0)
    stats $data using (is("status", "bounds") ? note_bounds(0) : note_trials(0)) nooutput
    caption = "[" . parameters . "] code over " . field(q) . (polytope[1:8] eq "simplex:" || polytope[1:4] eq "box:" ? \
              "," . gap . italic("P") . equals . shape_name(polytope) : "")
    certainty = sources eq " exact" ? "true" : sources eq " given" ? "given" : has(sources, "given") ? "some given" : "lower bound"
    johnson_label = "Johnson (" . certainty . ")"
    half_label = italic("d") . "/2 (" . certainty . ")"
}


# Figure 12: how far the typical estimate is from the measured threshold, in many settings.
caption = "estimates against measurements"

if (!drawable) { exit }

# The look of every figure, which needs no colour. Guarantees are solid with filled marks, estimates
# dashed, printed values dotted with open marks, and references grey.
# Panels stand side by side on paper. On a screen they go in rows, so that the text keeps its size.
stacked = own_width == 0 && (format eq "svg" || format eq "png") && width > 5
across = !stacked ? panels : panels > 3 ? 2 : 1
down = (panels + across - 1) / across
if (stacked) { width = 3.4; height = height * down * (across > 1 ? 0.7 : 0.9) }
if (own_width > 0) { height = height * larger(1, own_width / width)**0.5; width = own_width }

face = "DejaVu Sans"; mark = 0.52
if (format eq "pdf") { set terminal pdfcairo size width, height font face . ",8" fontscale 0.66 }
if (format eq "svg") { set terminal svg size 144 * width, 144 * height font face . ",13" background "white"; mark = 0.7 }
if (format eq "png") { set terminal pngcairo size 300 * width, 300 * height font face . ",8" fontscale 2.6 linewidth 3; mark = 2.4 }
if (tex) { set terminal cairolatex pdf size width, height font ",8" fontscale 0.62 header '\footnotesize' }
set output file . (tex ? "-tex." : ".") . format
set pointsize mark

if (has_own_title) { caption = tex ? own_title : each_escaped(own_title) }
set title caption
set border 3 linewidth 0.8
set tics nomirror out scale 0.6
set grid ytics linetype 1 linecolor "#e4e4e4" linewidth 0.5
set key below left Left reverse samplen 2 maxcolumns 2 height 0.8 noautotitle
set offsets graph 0.04, graph 0.04, graph 0.04, graph 0.04
powers = math('10^{%T}', "10^{%T}")

known_channels = "random lines corner curve two-codewords worst"
printed(name) = place(known, name) > words(all_methods)
# Okabe and Ito's palette, and some more.
colour(i) = word("#000000 #56b4e9 #009e73 #e69f00 #0072b2 #d55e00 #cc79a7 #884466 #997700 #666666", (i + 9) % 10 + 1)
filled(i) = word("7 9 11 13 5 15 3 1 2", (i + 8) % 9 + 1) + 0
rank(name) = place(known, has("basic improved", name) ? "pyramid" : name)
ink(name) = colour(rank(name))
shape(name) = printed(name) ? word("6 8 10 4 12", place(known, name) - words(all_methods)) + 0 : filled(rank(name))
dashes(name) = printed(name) ? 3 : 1
label_of(name) = name eq "section-5" ? (tex ? '\S' : "§") . "5 printed" : printed(name) ? name[9:] . " printed" : name
channel_ink(name) = colour(word("5 3 4 7 2 6", place(known_channels, name)) + 0)
channel_shape(name) = word("6 4 8 10 12 2", place(known_channels, name)) + 0
grey = "#808080"
# A step of 1, 2 or 5 times a power of ten, and at least 1, which gives at most about seven ticks.
round_step(x) = (x <= 10**floor(log10(x)) * 2 ? 2 : x <= 10**floor(log10(x)) * 5 ? 5 : 10) * 10**floor(log10(x))
whole_tics(low, high) = high - low <= 8 ? 1 : round_step((high - low) / 7.0)
r_label = "multiplicity" . gap . italic("r")

# Drawing
set xlabel "measured threshold" . per_n
set ylabel "(estimate " . math("-", "−") . " measured)" . per_n
set xrange [0:1]
set object rectangle from graph 0, first -0.01 to graph 1, first 0.01 behind fillcolor "#e8e8e8" fillstyle solid noborder
set offsets 0, 0, graph 0.04, graph 0.04
miss(kind) = where(is("solution", kind), (number("estimate") - number("threshold")) / number("n"))
plot $data using (number("threshold") / number("n")):(miss("default")) with points pointtype 6 linecolor rgb colour(5) title "default solution", \
     $data using (number("threshold") / number("n")):(miss("random")) with points pointtype 2 linecolor rgb colour(6) title "random solution"

unset multiplot
unset output
