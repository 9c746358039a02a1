# Written by toricld 0.3.0. It needs only gnuplot 5.4 or later:
#   gnuplot -e "format = 'pdf'" region.gp
# The formats are pdf, svg, png and tex, which writes region-tex.tex for \input.
if (!exists("format")) { format = "pdf" }
set encoding utf8
file = 'region'
own_title = ''
has_own_title = 0
own_width = 0.000 # in inches; 0 is the figure's own
method = ''
all_methods = ' pyramid fine layered largest best subfield ag exhaustive multistage'
of_sweep = 0

$data << EOD
method	r	lambda	radius	.
layered	1	1	0	.
layered	1	3/2	2	.
layered	1	2	6	.
layered	1	5/2	12	.
layered	1	3	21	.
layered	1	7/2	33	.
layered	1	4	49	.
layered	1	9/2	69	.
layered	1	5	94	.
layered	1	11/2	124	.
layered	1	6	160	.
layered	1	13/2	202	.
layered	1	7	251	.
layered	1	15/2	307	.
layered	1	8	371	.
layered	1	17/2	433	.
layered	1	9	402	.
layered	1	19/2	371	.
layered	1	10	340	.
layered	1	21/2	309	.
layered	1	11	278	.
layered	1	23/2	247	.
layered	1	12	216	.
layered	1	25/2	185	.
layered	1	13	154	.
layered	1	27/2	123	.
layered	1	14	92	.
layered	1	29/2	61	.
layered	1	15	30	.
layered	2	2	0	.
layered	2	5/2	0	.
layered	2	3	1	.
layered	2	7/2	3	.
layered	2	4	5	.
layered	2	9/2	8	.
layered	2	5	12	.
layered	2	11/2	17	.
layered	2	6	23	.
layered	2	13/2	31	.
layered	2	7	40	.
layered	2	15/2	50	.
layered	2	8	62	.
layered	2	17/2	76	.
layered	2	9	92	.
layered	2	19/2	110	.
layered	2	10	131	.
layered	2	21/2	153	.
layered	2	11	178	.
layered	2	23/2	206	.
layered	2	12	236	.
layered	2	25/2	269	.
layered	2	13	305	.
layered	2	27/2	344	.
layered	2	14	386	.
layered	2	29/2	432	.
layered	2	15	481	.
layered	2	31/2	480	.
layered	2	16	464	.
layered	2	33/2	449	.
layered	2	17	433	.
layered	2	35/2	419	.
layered	2	18	402	.
layered	2	37/2	389	.
layered	2	19	371	.
layered	2	39/2	359	.
layered	2	20	340	.
layered	2	41/2	329	.
layered	2	21	309	.
layered	2	43/2	299	.
layered	2	22	278	.
layered	2	45/2	269	.
layered	2	23	247	.
layered	2	47/2	239	.
layered	2	24	216	.
layered	2	49/2	207	.
layered	2	25	185	.
layered	2	51/2	175	.
layered	2	26	154	.
layered	2	53/2	143	.
layered	2	27	123	.
layered	2	55/2	111	.
layered	2	28	92	.
layered	2	57/2	79	.
layered	2	29	61	.
layered	2	59/2	47	.
layered	2	30	30	.
layered	2	61/2	15	.
layered	3	3	0	.
layered	3	7/2	0	.
layered	3	4	0	.
layered	3	9/2	1	.
layered	3	5	2	.
layered	3	11/2	3	.
layered	3	6	4	.
layered	3	13/2	6	.
layered	3	7	9	.
layered	3	15/2	12	.
layered	3	8	16	.
layered	3	17/2	20	.
layered	3	9	25	.
layered	3	19/2	30	.
layered	3	10	37	.
layered	3	21/2	44	.
layered	3	11	52	.
layered	3	23/2	61	.
layered	3	12	71	.
layered	3	25/2	82	.
layered	3	13	94	.
layered	3	27/2	107	.
layered	3	14	122	.
layered	3	29/2	137	.
layered	3	15	154	.
layered	3	31/2	172	.
layered	3	16	192	.
layered	3	33/2	213	.
layered	3	17	235	.
layered	3	35/2	259	.
layered	3	18	285	.
layered	3	37/2	312	.
layered	3	19	342	.
layered	3	39/2	380	.
layered	3	20	420	.
layered	3	41/2	463	.
layered	3	21	507	.
layered	3	43/2	519	.
layered	3	22	509	.
layered	3	45/2	495	.
layered	3	23	488	.
layered	3	47/2	479	.
layered	3	24	464	.
layered	3	49/2	456	.
layered	3	25	448	.
layered	3	51/2	433	.
layered	3	26	425	.
layered	3	53/2	417	.
layered	3	27	402	.
layered	3	55/2	393	.
layered	3	28	384	.
layered	3	57/2	371	.
layered	3	29	362	.
layered	3	59/2	353	.
layered	3	30	340	.
layered	3	61/2	330	.
layered	3	31	320	.
layered	3	63/2	309	.
layered	3	32	299	.
layered	3	65/2	289	.
layered	3	33	278	.
layered	3	67/2	269	.
layered	3	34	259	.
layered	3	69/2	247	.
layered	3	35	239	.
layered	3	71/2	229	.
layered	3	36	216	.
layered	3	73/2	209	.
layered	3	37	199	.
layered	3	75/2	185	.
layered	3	38	179	.
layered	3	77/2	167	.
layered	3	39	154	.
layered	3	79/2	146	.
layered	3	40	139	.
layered	3	81/2	123	.
layered	3	41	119	.
layered	3	83/2	104	.
layered	3	42	92	.
layered	3	85/2	83	.
layered	3	43	76	.
layered	3	87/2	61	.
layered	3	44	54	.
layered	3	89/2	41	.
layered	3	45	30	.
layered	3	91/2	20	.
layered	3	46	10	.
layered	4	4	0	.
layered	4	9/2	0	.
layered	4	5	0	.
layered	4	11/2	0	.
layered	4	6	1	.
layered	4	13/2	1	.
layered	4	7	2	.
layered	4	15/2	3	.
layered	4	8	4	.
layered	4	17/2	6	.
layered	4	9	8	.
layered	4	19/2	10	.
layered	4	10	12	.
layered	4	21/2	15	.
layered	4	11	18	.
layered	4	23/2	22	.
layered	4	12	26	.
layered	4	25/2	30	.
layered	4	13	35	.
layered	4	27/2	41	.
layered	4	14	47	.
layered	4	29/2	53	.
layered	4	15	61	.
layered	4	31/2	68	.
layered	4	16	77	.
layered	4	33/2	86	.
layered	4	17	96	.
layered	4	35/2	106	.
layered	4	18	117	.
layered	4	37/2	129	.
layered	4	19	142	.
layered	4	39/2	156	.
layered	4	20	170	.
layered	4	41/2	186	.
layered	4	21	202	.
layered	4	43/2	219	.
layered	4	22	240	.
layered	4	45/2	262	.
layered	4	23	285	.
layered	4	47/2	310	.
layered	4	24	335	.
layered	4	49/2	362	.
layered	4	25	390	.
layered	4	51/2	419	.
layered	4	26	449	.
layered	4	53/2	480	.
layered	4	27	513	.
layered	4	55/2	539	.
layered	4	28	526	.
layered	4	57/2	522	.
layered	4	29	512	.
layered	4	59/2	505	.
layered	4	30	495	.
layered	4	61/2	490	.
layered	4	31	480	.
layered	4	63/2	475	.
layered	4	32	464	.
layered	4	65/2	459	.
layered	4	33	449	.
layered	4	67/2	444	.
layered	4	34	433	.
layered	4	69/2	428	.
layered	4	35	419	.
layered	4	71/2	413	.
layered	4	36	402	.
layered	4	73/2	396	.
layered	4	37	389	.
layered	4	75/2	383	.
layered	4	38	371	.
layered	4	77/2	365	.
layered	4	39	359	.
layered	4	79/2	353	.
layered	4	40	340	.
layered	4	81/2	334	.
layered	4	41	328	.
layered	4	83/2	321	.
layered	4	42	309	.
layered	4	85/2	302	.
layered	4	43	295	.
layered	4	87/2	288	.
layered	4	44	278	.
layered	4	89/2	271	.
layered	4	45	264	.
layered	4	91/2	257	.
layered	4	46	247	.
layered	4	93/2	240	.
layered	4	47	233	.
layered	4	95/2	226	.
layered	4	48	216	.
layered	4	97/2	209	.
layered	4	49	202	.
layered	4	99/2	195	.
layered	4	50	185	.
layered	4	101/2	179	.
layered	4	51	173	.
layered	4	103/2	167	.
layered	4	52	154	.
layered	4	105/2	149	.
layered	4	53	143	.
layered	4	107/2	135	.
layered	4	54	123	.
layered	4	109/2	119	.
layered	4	55	111	.
layered	4	111/2	103	.
layered	4	56	92	.
layered	4	113/2	87	.
layered	4	57	79	.
layered	4	115/2	71	.
layered	4	58	61	.
layered	4	117/2	55	.
layered	4	59	47	.
layered	4	119/2	39	.
layered	4	60	30	.
layered	4	121/2	23	.
layered	4	61	15	.
layered	4	123/2	7	.
layered	5	5	0	.
layered	5	11/2	0	.
layered	5	6	0	.
layered	5	13/2	0	.
layered	5	7	0	.
layered	5	15/2	0	.
layered	5	8	1	.
layered	5	17/2	1	.
layered	5	9	2	.
layered	5	19/2	3	.
layered	5	10	4	.
layered	5	21/2	5	.
layered	5	11	7	.
layered	5	23/2	8	.
layered	5	12	10	.
layered	5	25/2	12	.
layered	5	13	14	.
layered	5	27/2	17	.
layered	5	14	20	.
layered	5	29/2	23	.
layered	5	15	27	.
layered	5	31/2	30	.
layered	5	16	34	.
layered	5	33/2	39	.
layered	5	17	44	.
layered	5	35/2	49	.
layered	5	18	54	.
layered	5	37/2	60	.
layered	5	19	67	.
layered	5	39/2	74	.
layered	5	20	81	.
layered	5	41/2	89	.
layered	5	21	97	.
layered	5	43/2	106	.
layered	5	22	115	.
layered	5	45/2	125	.
layered	5	23	135	.
layered	5	47/2	146	.
layered	5	24	159	.
layered	5	49/2	173	.
layered	5	25	187	.
layered	5	51/2	202	.
layered	5	26	217	.
layered	5	53/2	234	.
layered	5	27	251	.
layered	5	55/2	268	.
layered	5	28	287	.
layered	5	57/2	306	.
layered	5	29	326	.
layered	5	59/2	346	.
layered	5	30	368	.
layered	5	61/2	390	.
layered	5	31	413	.
layered	5	63/2	441	.
layered	5	32	470	.
layered	5	65/2	500	.
layered	5	33	531	.
layered	5	67/2	549	.
layered	5	34	539	.
layered	5	69/2	534	.
layered	5	35	526	.
layered	5	71/2	521	.
layered	5	36	516	.
layered	5	73/2	509	.
layered	5	37	503	.
layered	5	75/2	495	.
layered	5	38	492	.
layered	5	77/2	485	.
layered	5	39	479	.
layered	5	79/2	474	.
layered	5	40	464	.
layered	5	81/2	460	.
layered	5	41	454	.
layered	5	83/2	449	.
layered	5	42	444	.
layered	5	85/2	433	.
layered	5	43	429	.
layered	5	87/2	422	.
layered	5	44	418	.
layered	5	89/2	411	.
layered	5	45	402	.
layered	5	91/2	398	.
layered	5	46	390	.
layered	5	93/2	386	.
layered	5	47	378	.
layered	5	95/2	371	.
layered	5	48	366	.
layered	5	97/2	359	.
layered	5	49	354	.
layered	5	99/2	347	.
layered	5	50	340	.
layered	5	101/2	335	.
layered	5	51	329	.
layered	5	103/2	323	.
layered	5	52	318	.
layered	5	105/2	309	.
layered	5	53	304	.
layered	5	107/2	299	.
layered	5	54	294	.
layered	5	109/2	287	.
layered	5	55	278	.
layered	5	111/2	273	.
layered	5	56	268	.
layered	5	113/2	263	.
layered	5	57	258	.
layered	5	115/2	247	.
layered	5	58	242	.
layered	5	117/2	237	.
layered	5	59	232	.
layered	5	119/2	224	.
layered	5	60	216	.
layered	5	121/2	210	.
layered	5	61	204	.
layered	5	123/2	198	.
layered	5	62	192	.
layered	5	125/2	185	.
layered	5	63	179	.
layered	5	127/2	173	.
layered	5	64	167	.
layered	5	129/2	161	.
layered	5	65	154	.
layered	5	131/2	149	.
layered	5	66	143	.
layered	5	133/2	137	.
layered	5	67	131	.
layered	5	135/2	123	.
layered	5	68	119	.
layered	5	137/2	113	.
layered	5	69	107	.
layered	5	139/2	99	.
layered	5	70	92	.
layered	5	141/2	89	.
layered	5	71	83	.
layered	5	143/2	74	.
layered	5	72	71	.
layered	5	145/2	61	.
layered	5	73	56	.
layered	5	147/2	49	.
layered	5	74	46	.
layered	5	149/2	37	.
layered	5	75	30	.
layered	5	151/2	24	.
layered	5	76	18	.
layered	5	153/2	12	.
layered	5	77	6	.
layered	6	6	0	.
layered	6	13/2	0	.
layered	6	7	0	.
layered	6	15/2	0	.
layered	6	8	0	.
layered	6	17/2	0	.
layered	6	9	0	.
layered	6	19/2	1	.
layered	6	10	1	.
layered	6	21/2	2	.
layered	6	11	2	.
layered	6	23/2	3	.
layered	6	12	4	.
layered	6	25/2	5	.
layered	6	13	6	.
layered	6	27/2	7	.
layered	6	14	9	.
layered	6	29/2	10	.
layered	6	15	12	.
layered	6	31/2	14	.
layered	6	16	16	.
layered	6	33/2	19	.
layered	6	17	21	.
layered	6	35/2	24	.
layered	6	18	27	.
layered	6	37/2	30	.
layered	6	19	34	.
layered	6	39/2	38	.
layered	6	20	42	.
layered	6	41/2	46	.
layered	6	21	50	.
layered	6	43/2	55	.
layered	6	22	61	.
layered	6	45/2	66	.
layered	6	23	72	.
layered	6	47/2	78	.
layered	6	24	84	.
layered	6	49/2	91	.
layered	6	25	98	.
layered	6	51/2	107	.
layered	6	26	115	.
layered	6	53/2	125	.
layered	6	27	134	.
layered	6	55/2	144	.
layered	6	28	155	.
layered	6	57/2	166	.
layered	6	29	177	.
layered	6	59/2	189	.
layered	6	30	201	.
layered	6	61/2	214	.
layered	6	31	227	.
layered	6	63/2	241	.
layered	6	32	255	.
layered	6	65/2	270	.
layered	6	33	285	.
layered	6	67/2	301	.
layered	6	34	317	.
layered	6	69/2	336	.
layered	6	35	355	.
layered	6	71/2	376	.
layered	6	36	397	.
layered	6	73/2	418	.
layered	6	37	440	.
layered	6	75/2	463	.
layered	6	38	487	.
layered	6	77/2	511	.
layered	6	39	539	.
layered	6	79/2	555	.
layered	6	40	550	.
layered	6	81/2	544	.
layered	6	41	539	.
layered	6	83/2	537	.
layered	6	42	526	.
layered	6	85/2	524	.
layered	6	43	519	.
layered	6	87/2	512	.
layered	6	44	509	.
layered	6	89/2	505	.
layered	6	45	495	.
layered	6	91/2	492	.
layered	6	46	488	.
layered	6	93/2	480	.
layered	6	47	477	.
layered	6	95/2	473	.
layered	6	48	464	.
layered	6	97/2	461	.
layered	6	49	456	.
layered	6	99/2	449	.
layered	6	50	446	.
layered	6	101/2	441	.
layered	6	51	433	.
layered	6	103/2	430	.
layered	6	52	425	.
layered	6	105/2	419	.
layered	6	53	415	.
layered	6	107/2	411	.
layered	6	54	402	.
layered	6	109/2	399	.
layered	6	55	393	.
layered	6	111/2	389	.
layered	6	56	384	.
layered	6	113/2	380	.
layered	6	57	371	.
layered	6	115/2	368	.
layered	6	58	362	.
layered	6	117/2	359	.
layered	6	59	353	.
layered	6	119/2	350	.
layered	6	60	340	.
layered	6	121/2	336	.
layered	6	61	330	.
layered	6	123/2	326	.
layered	6	62	320	.
layered	6	125/2	316	.
layered	6	63	309	.
layered	6	127/2	305	.
layered	6	64	299	.
layered	6	129/2	295	.
layered	6	65	289	.
layered	6	131/2	285	.
layered	6	66	278	.
layered	6	133/2	274	.
layered	6	67	269	.
layered	6	135/2	265	.
layered	6	68	259	.
layered	6	137/2	255	.
layered	6	69	247	.
layered	6	139/2	243	.
layered	6	70	239	.
layered	6	141/2	233	.
layered	6	71	229	.
layered	6	143/2	225	.
layered	6	72	216	.
layered	6	145/2	212	.
layered	6	73	207	.
layered	6	147/2	204	.
layered	6	74	199	.
layered	6	149/2	195	.
layered	6	75	185	.
layered	6	151/2	180	.
layered	6	76	175	.
layered	6	153/2	170	.
layered	6	77	165	.
layered	6	155/2	160	.
layered	6	78	154	.
layered	6	157/2	149	.
layered	6	79	144	.
layered	6	159/2	139	.
layered	6	80	134	.
layered	6	161/2	129	.
layered	6	81	123	.
layered	6	163/2	119	.
layered	6	82	114	.
layered	6	165/2	109	.
layered	6	83	103	.
layered	6	167/2	99	.
layered	6	84	92	.
layered	6	169/2	89	.
layered	6	85	83	.
layered	6	171/2	77	.
layered	6	86	74	.
layered	6	173/2	69	.
layered	6	87	61	.
layered	6	175/2	59	.
layered	6	88	51	.
layered	6	177/2	47	.
layered	6	89	41	.
layered	6	179/2	39	.
layered	6	90	30	.
layered	6	181/2	25	.
layered	6	91	20	.
layered	6	183/2	15	.
layered	6	92	10	.
layered	6	185/2	5	.
layered	7	7	0	.
layered	7	15/2	0	.
layered	7	8	0	.
layered	7	17/2	0	.
layered	7	9	0	.
layered	7	19/2	0	.
layered	7	10	0	.
layered	7	21/2	0	.
layered	7	11	1	.
layered	7	23/2	1	.
layered	7	12	1	.
layered	7	25/2	2	.
layered	7	13	2	.
layered	7	27/2	3	.
layered	7	14	4	.
layered	7	29/2	5	.
layered	7	15	6	.
layered	7	31/2	7	.
layered	7	16	8	.
layered	7	33/2	9	.
layered	7	17	11	.
layered	7	35/2	12	.
layered	7	18	14	.
layered	7	37/2	16	.
layered	7	19	18	.
layered	7	39/2	20	.
layered	7	20	22	.
layered	7	41/2	25	.
layered	7	21	28	.
layered	7	43/2	30	.
layered	7	22	33	.
layered	7	45/2	37	.
layered	7	23	40	.
layered	7	47/2	44	.
layered	7	24	48	.
layered	7	49/2	52	.
layered	7	25	56	.
layered	7	51/2	61	.
layered	7	26	65	.
layered	7	53/2	70	.
layered	7	27	76	.
layered	7	55/2	82	.
layered	7	28	89	.
layered	7	57/2	95	.
layered	7	29	102	.
layered	7	59/2	110	.
layered	7	30	117	.
layered	7	61/2	125	.
layered	7	31	133	.
layered	7	63/2	142	.
layered	7	32	150	.
layered	7	65/2	159	.
layered	7	33	169	.
layered	7	67/2	179	.
layered	7	34	189	.
layered	7	69/2	199	.
layered	7	35	210	.
layered	7	71/2	221	.
layered	7	36	233	.
layered	7	73/2	245	.
layered	7	37	258	.
layered	7	75/2	272	.
layered	7	38	286	.
layered	7	77/2	301	.
layered	7	39	316	.
layered	7	79/2	332	.
layered	7	40	348	.
layered	7	81/2	365	.
layered	7	41	382	.
layered	7	83/2	400	.
layered	7	42	418	.
layered	7	85/2	436	.
layered	7	43	457	.
layered	7	87/2	479	.
layered	7	44	502	.
layered	7	89/2	525	.
layered	7	45	549	.
layered	7	91/2	557	.
layered	7	46	555	.
layered	7	93/2	549	.
layered	7	47	548	.
layered	7	95/2	540	.
layered	7	48	538	.
layered	7	97/2	535	.
layered	7	49	526	.
layered	7	99/2	523	.
layered	7	50	521	.
layered	7	101/2	516	.
layered	7	51	509	.
layered	7	103/2	505	.
layered	7	52	504	.
layered	7	105/2	495	.
layered	7	53	492	.
layered	7	107/2	489	.
layered	7	54	483	.
layered	7	109/2	479	.
layered	7	55	475	.
layered	7	111/2	472	.
layered	7	56	464	.
layered	7	113/2	461	.
layered	7	57	458	.
layered	7	115/2	452	.
layered	7	58	449	.
layered	7	117/2	446	.
layered	7	59	439	.
layered	7	119/2	433	.
layered	7	60	431	.
layered	7	121/2	427	.
layered	7	61	421	.
layered	7	123/2	417	.
layered	7	62	415	.
layered	7	125/2	409	.
layered	7	63	402	.
layered	7	127/2	399	.
layered	7	64	395	.
layered	7	129/2	389	.
layered	7	65	386	.
layered	7	131/2	382	.
layered	7	66	376	.
layered	7	133/2	371	.
layered	7	67	368	.
layered	7	135/2	363	.
layered	7	68	359	.
layered	7	137/2	356	.
layered	7	69	350	.
layered	7	139/2	347	.
layered	7	70	340	.
layered	7	141/2	337	.
layered	7	71	332	.
layered	7	143/2	329	.
layered	7	72	324	.
layered	7	145/2	321	.
layered	7	73	316	.
layered	7	147/2	309	.
layered	7	74	306	.
layered	7	149/2	301	.
layered	7	75	298	.
layered	7	151/2	293	.
layered	7	76	290	.
layered	7	153/2	285	.
layered	7	77	278	.
layered	7	155/2	275	.
layered	7	78	270	.
layered	7	157/2	267	.
layered	7	79	262	.
layered	7	159/2	259	.
layered	7	80	254	.
layered	7	161/2	247	.
layered	7	81	244	.
layered	7	163/2	239	.
layered	7	82	236	.
layered	7	165/2	231	.
layered	7	83	228	.
layered	7	167/2	223	.
layered	7	84	216	.
layered	7	169/2	212	.
layered	7	85	208	.
layered	7	171/2	204	.
layered	7	86	200	.
layered	7	173/2	196	.
layered	7	87	192	.
layered	7	175/2	185	.
layered	7	88	181	.
layered	7	177/2	177	.
layered	7	89	173	.
layered	7	179/2	169	.
layered	7	90	165	.
layered	7	181/2	161	.
layered	7	91	154	.
layered	7	183/2	150	.
layered	7	92	146	.
layered	7	185/2	142	.
layered	7	93	138	.
layered	7	187/2	134	.
layered	7	94	130	.
layered	7	189/2	123	.
layered	7	95	119	.
layered	7	191/2	115	.
layered	7	96	111	.
layered	7	193/2	107	.
layered	7	97	103	.
layered	7	195/2	98	.
layered	7	98	92	.
layered	7	197/2	89	.
layered	7	99	86	.
layered	7	199/2	80	.
layered	7	100	77	.
layered	7	201/2	71	.
layered	7	101	68	.
layered	7	203/2	61	.
layered	7	102	59	.
layered	7	205/2	53	.
layered	7	103	50	.
layered	7	207/2	44	.
layered	7	104	41	.
layered	7	209/2	35	.
layered	7	105	30	.
layered	7	211/2	26	.
layered	7	106	22	.
layered	7	213/2	17	.
layered	7	107	13	.
layered	7	215/2	8	.
layered	7	108	4	.
layered	8	8	0	.
layered	8	17/2	0	.
layered	8	9	0	.
layered	8	19/2	0	.
layered	8	10	0	.
layered	8	21/2	0	.
layered	8	11	0	.
layered	8	23/2	0	.
layered	8	12	0	.
layered	8	25/2	1	.
layered	8	13	1	.
layered	8	27/2	1	.
layered	8	14	2	.
layered	8	29/2	2	.
layered	8	15	3	.
layered	8	31/2	3	.
layered	8	16	4	.
layered	8	33/2	5	.
layered	8	17	5	.
layered	8	35/2	6	.
layered	8	18	7	.
layered	8	37/2	8	.
layered	8	19	10	.
layered	8	39/2	11	.
layered	8	20	12	.
layered	8	41/2	14	.
layered	8	21	16	.
layered	8	43/2	17	.
layered	8	22	19	.
layered	8	45/2	21	.
layered	8	23	23	.
layered	8	47/2	26	.
layered	8	24	28	.
layered	8	49/2	31	.
layered	8	25	33	.
layered	8	51/2	36	.
layered	8	26	39	.
layered	8	53/2	42	.
layered	8	27	46	.
layered	8	55/2	49	.
layered	8	28	53	.
layered	8	57/2	57	.
layered	8	29	62	.
layered	8	59/2	66	.
layered	8	30	71	.
layered	8	61/2	76	.
layered	8	31	82	.
layered	8	63/2	87	.
layered	8	32	93	.
layered	8	65/2	99	.
layered	8	33	105	.
layered	8	67/2	111	.
layered	8	34	118	.
layered	8	69/2	124	.
layered	8	35	132	.
layered	8	71/2	139	.
layered	8	36	146	.
layered	8	73/2	154	.
layered	8	37	162	.
layered	8	75/2	171	.
layered	8	38	179	.
layered	8	77/2	188	.
layered	8	39	197	.
layered	8	79/2	207	.
layered	8	40	218	.
layered	8	81/2	229	.
layered	8	41	240	.
layered	8	83/2	252	.
layered	8	42	263	.
layered	8	85/2	275	.
layered	8	43	288	.
layered	8	87/2	301	.
layered	8	44	314	.
layered	8	89/2	327	.
layered	8	45	341	.
layered	8	91/2	355	.
layered	8	46	370	.
layered	8	93/2	386	.
layered	8	47	402	.
layered	8	95/2	420	.
layered	8	48	437	.
layered	8	97/2	455	.
layered	8	49	474	.
layered	8	99/2	492	.
layered	8	50	512	.
layered	8	101/2	533	.
layered	8	51	556	.
layered	8	103/2	565	.
layered	8	52	557	.
layered	8	105/2	556	.
layered	8	53	550	.
layered	8	107/2	549	.
layered	8	54	544	.
layered	8	109/2	539	.
layered	8	55	538	.
layered	8	111/2	531	.
layered	8	56	526	.
layered	8	113/2	524	.
layered	8	57	521	.
layered	8	115/2	518	.
layered	8	58	512	.
layered	8	117/2	509	.
layered	8	59	505	.
layered	8	119/2	503	.
layered	8	60	495	.
layered	8	121/2	493	.
layered	8	61	490	.
layered	8	123/2	485	.
layered	8	62	480	.
layered	8	125/2	478	.
layered	8	63	474	.
layered	8	127/2	471	.
layered	8	64	464	.
layered	8	129/2	462	.
layered	8	65	458	.
layered	8	131/2	455	.
layered	8	66	449	.
layered	8	133/2	447	.
layered	8	67	444	.
layered	8	135/2	440	.
layered	8	68	433	.
layered	8	137/2	431	.
layered	8	69	428	.
layered	8	139/2	423	.
layered	8	70	419	.
layered	8	141/2	417	.
layered	8	71	413	.
layered	8	143/2	409	.
layered	8	72	402	.
layered	8	145/2	400	.
layered	8	73	396	.
layered	8	147/2	392	.
layered	8	74	389	.
layered	8	149/2	386	.
layered	8	75	382	.
layered	8	151/2	377	.
layered	8	76	371	.
layered	8	153/2	369	.
layered	8	77	365	.
layered	8	155/2	360	.
layered	8	78	358	.
layered	8	157/2	354	.
layered	8	79	349	.
layered	8	159/2	347	.
layered	8	80	340	.
layered	8	161/2	338	.
layered	8	81	334	.
layered	8	163/2	329	.
layered	8	82	327	.
layered	8	165/2	323	.
layered	8	83	318	.
layered	8	167/2	316	.
layered	8	84	309	.
layered	8	169/2	306	.
layered	8	85	302	.
layered	8	171/2	299	.
layered	8	86	295	.
layered	8	173/2	292	.
layered	8	87	288	.
layered	8	175/2	285	.
layered	8	88	278	.
layered	8	177/2	275	.
layered	8	89	271	.
layered	8	179/2	268	.
layered	8	90	264	.
layered	8	181/2	261	.
layered	8	91	257	.
layered	8	183/2	254	.
layered	8	92	247	.
layered	8	185/2	244	.
layered	8	93	240	.
layered	8	187/2	237	.
layered	8	94	233	.
layered	8	189/2	230	.
layered	8	95	226	.
layered	8	191/2	223	.
layered	8	96	216	.
layered	8	193/2	213	.
layered	8	97	209	.
layered	8	195/2	206	.
layered	8	98	202	.
layered	8	197/2	199	.
layered	8	99	195	.
layered	8	199/2	192	.
layered	8	100	185	.
layered	8	201/2	182	.
layered	8	101	179	.
layered	8	203/2	176	.
layered	8	102	173	.
layered	8	205/2	170	.
layered	8	103	167	.
layered	8	207/2	161	.
layered	8	104	154	.
layered	8	209/2	151	.
layered	8	105	148	.
layered	8	211/2	145	.
layered	8	106	142	.
layered	8	213/2	139	.
layered	8	107	134	.
layered	8	215/2	131	.
layered	8	108	123	.
layered	8	217/2	120	.
layered	8	109	117	.
layered	8	219/2	114	.
layered	8	110	111	.
layered	8	221/2	107	.
layered	8	111	103	.
layered	8	223/2	99	.
layered	8	112	92	.
layered	8	225/2	89	.
layered	8	113	86	.
layered	8	227/2	83	.
layered	8	114	79	.
layered	8	229/2	75	.
layered	8	115	71	.
layered	8	231/2	67	.
layered	8	116	61	.
layered	8	233/2	59	.
layered	8	117	55	.
layered	8	235/2	51	.
layered	8	118	47	.
layered	8	237/2	43	.
layered	8	119	39	.
layered	8	239/2	35	.
layered	8	120	30	.
layered	8	241/2	27	.
layered	8	121	23	.
layered	8	243/2	19	.
layered	8	122	15	.
layered	8	245/2	11	.
layered	8	123	7	.
layered	8	247/2	3	.
EOD
data_rows = 1044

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


# Figure 5: the admissible (lambda, r) of one method, shaded by radius.
drawable = 0; r_max = 1; height = 2.6
pick(_) = (method = text("method"), drawable = 1, r_max = number("r") > r_max ? number("r") : r_max)
stats $data using ((method eq "" || is("method", method)) && !is("radius", "") && !is("lambda", "") ? pick(0) : 0) nooutput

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
if (!has_own_title) { set title label_of(method) }
set xlabel "dilation" . gap . lambda
set ylabel r_label
set cblabel printed(method) ? "radius as printed" : "guaranteed radius"
set xrange [0:*]
set yrange [0.4:r_max + 0.6]
unset offsets
set ytics whole_tics(1, r_max)
# Viridis, reversed, whose lightness falls steadily.
set palette defined (0 "#fde725", 1 "#5ec962", 2 "#21918c", 3 "#3b528b", 4 "#440154")
plot $data using (where(is("method", method) && !is("radius", ""), number("lambda"))):"r":(0.26):(0.4):(number("radius")) \
     with boxxyerror fillstyle solid noborder fillcolor palette

unset multiplot
unset output
