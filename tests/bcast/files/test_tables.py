"""Edge lists, adjacency lists and matrices: what is read, what is noted, and what is asked."""

import pytest


def path(*vertices):
    return {frozenset(vertices[i : i + 2]) for i in range(len(vertices) - 1)}


NUMBERS, NAMES = path(1, 2, 3, 4), path("ann", "bob", "cy", "di")
N, W = "1,2\n2,3\n3,4\n", "ann,bob\nbob,cy\ncy,di\n"
SPACED = N.replace(",", " ")
NETWORKX = "#save.py out\n# GMT Mon Jan  5 10:00:00 2026\n# {}\n"

QUIET = [
    ("a,#\n#,b\n", path("a", "#", "b")),
    (W.replace(",", "|"), NAMES),
    ("```csv\n" + N + "```\n", NUMBERS),
    ('"1 2"\n"2 3"\n"3 4"\n', NUMBERS),
    ("(1, 2)\n(2, 3)\n(3, 4)\n", NUMBERS),
    ("a,New York\nNew\xa0York,b\n", path("a", "New York", "b")),
    ("1 2", path(1, 2)),
    ("a,b", path("a", "b")),
    ("u v\n", path("u", "v")),
    ("1\t2\n2 3\n3\t\t4\n", NUMBERS),
    ("  1   2\n\n\t2 3 \n3 4;", NUMBERS),
    ("1, 2\n,\n2, 3,\n3, 4\n", NUMBERS),
    (",1,2\n,2,3\n,3,4\n", NUMBERS),
    ("sep=:\n1:2\n2:3\n3:4\n", NUMBERS),
    ("1 -- 2\n2 -- 3\n3 - 4\n", NUMBERS),
    ("1 -> 2\n2 -> 1\n", path(1, 2)),
    ("1 2 {}\n2 3 {}\n3 4 {}\n", NUMBERS),
    (N + "2,1\n3,2\n4,3\n", NUMBERS),
    ("# a path\n% of four\n// vertices\n1 2 # first, of three\n2 3#second\n3 4 #3\n", NUMBERS),
    ("#source,target\n" + W, NAMES),
    ("#source,#target\n" + W, NAMES),
    ("# source,target\n" + W, NAMES),
    ("# ann,bob\n" + W, NAMES),
    ('"# a path, of four",\n' + W, NAMES),
    *[
        (f"{header}\n{body}", edges)
        for header in [
            "source,target",
            '"From","To"',
            "u,v",
            "node1,node2",
            "Node A,Node B",
            "src_id,dst_id",
            "FromNodeId,ToNodeId",
            "child,parent",
            "v1,v2",
        ]
        for body, edges in [(N, NUMBERS), (W, NAMES)]
    ],
    (",source,target\n0,ann,bob\n1,bob,cy\n2,cy,di\n", NAMES),
    ('"from" "to"\n"1" "ann" "bob"\n"2" "bob" "cy"\n"3" "cy" "di"\n', NAMES),
    ("id,parent\n1,\n2,1\n3,2\n4,3\n", NUMBERS),
    ("u,v\nv,w\nw,x\n", path(*"uvwx")),
    ("s t\nt u\nu v\n", path(*"stuv")),
    ("u v\nv u\n", path(*"uv")),
    ("node1,node2\nnode2,node3\n", path("node1", "node2", "node3")),
    ("c d\nc e\np c\n", {frozenset(pair) for pair in ["cd", "ce", "pc"]}),
    ("New York,San José\nSan José,Los Angeles\n", path("New York", "San José", "Los Angeles")),
    ("New York\tOslo\nOslo\tSan José\n", path("New York", "Oslo", "San José")),
    ('"Ng, A","Li ""B"""\n"Li ""B""",Wu\n', path("Ng, A", 'Li "B"', "Wu")),
    ('"New York" Oslo\nOslo "San José"\n', path("New York", "Oslo", "San José")),
    ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", path("(0, 0)", "(0, 1)", "(1, 1)")),
    ("0,0 0,1\n0,1 1,1\n", path("0,0", "0,1", "1,1")),
    ("C# F#\nF# C\n", path("C#", "F#", "C")),
    ("C#,F#\nF#,C\n", path("C#", "F#", "C")),
    ("Room #1,Room #2\nRoom #2,Room # 3\n", path("Room #1", "Room #2", "Room # 3")),
    ("#a,#b\n#b,#c\n", path("#a", "#b", "#c")),
    ("# tags\n#1 #2\n#2 #3\n", path("#1", "#2", "#3")),
    ("from,to\nx,#a\n#a,y\n#b,y\n", path("x", "#a", "y", "#b")),
    ("01,02\n02,03\n", path("01", "02", "03")),
    ("a,caf\u00e9\ncafe\u0301,b\n", path("a", "caf\u00e9", "b")),
    ("1: 2\n2: 1, 3\n3: [2, 4]\n4:\n", NUMBERS),
    ("0 1\n1 0\n", path(0, 1)),
    ("1 <- 2\n2 <- 1\n", path(1, 2)),
    (",0,1\n0,ann,bob\n1,bob,cy\n2,cy,di\n", NAMES),
    ('"X1" "X2"\n"1" 1 2\n"2" 2 3\n"3" 3 4\n', NUMBERS),
    ('"a\n\n""b""",c\nc,d\n', path('a\n\n"b"', "c", "d")),
    ('1 2 # 5" disks\n2 3 # "x\n3 4 # y"\n', NUMBERS),
    ("# Nodes: 4 Edges: 3\n" + SPACED, NUMBERS),
    ("# edges\n" + SPACED, NUMBERS),
    ("# edges\n" + N, NUMBERS),
    ("1 2\n2 3\n#\n3 4\n", NUMBERS),
    ("(1, 2);\n(2, 3);\n(3, 4);\n", NUMBERS),
    ("(0,0),(0,1)\n(0,1),(1,1)\n", path("(0,0)", "(0,1)", "(1,1)")),
    ("Room 1,Room 2\n", path("Room 1", "Room 2")),
    ("graph x {}\nx y {}\n", path("graph", "x", "y")),
    (NETWORKX.format("") + "2 1 3\n1\n3 4\n4\n", NUMBERS),
    (NETWORKX.format("A path") + "bob,ann,cy\nann\ncy,di\ndi\n", NAMES),
    (NETWORKX.format("") + "a out\nout\n", path("a", "out")),
    ("% a,b,c\n1 2\n", path(1, 2)),
    ("a: ['b']\nb: ['a', \"l'île\"]\n", path("a", "b", "l'île")),
    ("'a': ['b']\n'b': ['a']\n", path("'a'", "'b'")),
    (
        "Room 1: Room 2\nRoom 2: Room 1, Room 3\nRoom 3: Room 2\n",
        path("Room 1", "Room 2", "Room 3"),
    ),
    ('[["K\\u00f6ln", "a"], ["a", "c:\\users"]]', path("Köln", "a", "c:\\users")),
    ("   source  target\n0       1       2\n1       2       3\n2       3       4\n", NUMBERS),
    (",row,col\n0,1,2\n1,2,3\n2,3,4\n", NUMBERS),
    ("row,col\n" + W, NAMES),
]

NOTED = [
    ("Some roads\n\nNew York,Oslo\n", path("New York", "Oslo"), "title 'Some roads'"),
    (",c,b,a\na,0,1E+00,0\nb,1,0,1\nc,0,1,0\n", path(*"abc"), "adjacency matrix"),
    ("Ng, A;Li, B\nLi, B;Wu, C\n", path("Ng, A", "Li, B", "Wu, C"), "cut at semicolons"),
    ("My graph\n" + N, NUMBERS, "line 1: skipped the title 'My graph'"),
    ("Graphs\n" + N, NUMBERS, "title 'Graphs'"),
    ("A path on 4 vertices\n" + SPACED, NUMBERS, "title"),
    ("4 vertices in a row\n" + SPACED, NUMBERS, "title"),
    ("Friends of Ann,\n\n" + W, NAMES, "title 'Friends of Ann'"),
    ("Friends of mine\n" + W.replace(",", " "), NAMES, "title"),
    ("Friends\nsource,target\n" + W, NAMES, "title 'Friends'"),
    ("Friends, 2024\nsource,target\n" + W, NAMES, "title 'Friends, 2024'"),
    ("Graph 1\nsource target\n" + SPACED, NUMBERS, "title 'Graph 1'"),
    ("Wege\nvon;nach\n" + N.replace(",", ";"), NUMBERS, "read 'von;nach' as a header"),
    ("Node 1 Node 2\n" + SPACED, NUMBERS, "title"),
    ("4 3\n" + W.replace(",", " "), NAMES, "numbers of vertices and edges"),
    ("1 2 0.5\n2 3 1.5\n3 4 2\n", NUMBERS, "ignored column 3"),
    ("1 2 0,5\n2 3 1,5\n3 4 2,0\n", NUMBERS, "ignored column 3"),
    ("1 2 1\n2 3 1\n3 4 1\n", NUMBERS, "ignored column 3"),
    ("ann bob 3\nbob cy 4\ncy di 5\n", NAMES, "ignored column 3"),
    ("id,source,target,weight\n7,1,2,5\n8,2,3,6\n9,3,4,7\n", NUMBERS, "column 'weight'"),
    ("1 2 {'weight': 3, 'c': 1}\n2 3 {}\n3 4 {}\n", NUMBERS, "the edges' 'weight'"),
    ("1,2,{'weight': 3, 'c': 1}\n2,3,{}\n3,4,{}\n", NUMBERS, "the edges' 'weight'"),
    (N + "1,2\n", NUMBERS, "line 4: an edge is repeated"),
    (N + "#4,1\n", NUMBERS, "commented out"),
    (W + "#di,ann\n", NAMES, "commented out"),
    ("ann,bob # friends\nbob,cy\ncy,di\n", NAMES, "start of a comment"),
    ("a hub 1\nb hub 1\n", path("a", "hub", "b"), "ignored column 3"),
    ("ann,bob\nbob,ann.\n", path("ann", "bob", "ann."), "or a full stop"),
    ("ann,bob\nbob,Ann\n", path("ann", "bob", "Ann"), "differ only in case"),
    (N + "4,l\n", path("1", "2", "3", "4", "l"), "'l' is read as a vertex"),
    ("A small tree\nsource target\nA B\nB C\n", path(*"ABC"), "title 'A small tree'"),
    ("My tree\nu v\na b\nb c\n", path(*"abc"), "title 'My tree'"),
    ("w,i,j\n5,1,2\n5,2,3\n5,3,4\n", NUMBERS, "ignored the column 'w'"),
    ("1,-1\n2,1\n", path(-1, 1, 2), "-1 is read as a vertex"),
    ("0 1 0\n1 0 1\n0 1 0\n", path(0, 1, 2), "adjacency matrix"),
    ("A path\n010\n101\n010\n", path(0, 1, 2), "adjacency matrix"),
    (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", path(*"abc"), "adjacency matrix"),
    (",0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,1.0\n2,0.0,1.0,0.0\n", path(0, 1, 2), "adjacency matrix"),
    (",a,b,c\na,,1,\nb,1,,1\nc,,1,\n", path(*"abc"), "adjacency matrix"),
    ("a b c\n0 1 0\n1 0 1\n0 1 0\n", path(*"abc"), "adjacency matrix"),
    (",a,b\na,0,1\nb,1,0\n", path(*"ab"), "adjacency matrix"),
    ("a b {'weight': 2}\nb c {'weight': 3}\n", path(*"abc"), "the edges' 'weight'"),
    ('from,to,why,n\n1,2,"x\n4,5,y\nz","\n"\n2,3,,\n3,4,,\n', NUMBERS, "column 'why'"),
    ("4 vertices, 3 edges\n" + SPACED, NUMBERS, "title"),
    ("N=3\n1: 2 0\n2: 3 0\n3: 0\n", path(1, 2, 3), "the 0 that ends every list"),
    ("0: 1 -1\n1: 0 2 -1\n2: 1 -1\n", path(0, 1, 2), "the -1 that ends every list"),
    ('"","V1","V2","V3"\n"1",0,0,1\n"2",0,0,1\n"3",1,1,0\n', path(1, 3, 2), "matrix"),
    ('"a" "b" "c"\n"1" 0 1 0\n"2" 1 0 1\n"3" 0 1 0\n', path(*"abc"), "matrix"),
    (",X5,X7,X9\n5,0,1,0\n7,1,0,1\n9,0,1,0\n", path(5, 7, 9), "matrix"),
    ("a 0 1 0\nb 1 0 1\nc 0 1 0\n", path(*"abc"), "matrix"),
    ("  [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 1 0 1\n[3,] 0 1 0\n", path(1, 2, 3), "matrix"),
    ("A path\n  0 : 1;\n  1 : 0 2;\n  2 : 1;\n", path(0, 1, 2), "title"),
    ("4 4 3\n2 1\n3 2\n4 3\n", NUMBERS, "numbers of vertices and edges"),
    (" x y w\n1 2 3 0.4\n2 1 3 0.6\n3 1 2 1.5\n", path(1, 2, 3, 1), "the column 'w'"),
    ("source,target\n0,ann,bob\n1,bob,cy\n2,cy,di\n", NAMES, "the numbers of the rows"),
    ("from\tto\n1\t5\t6\n2\t6\t7\n", path(5, 6, 7), "the numbers of the rows"),
    ("[0 1 0]\n[1 0 1]\n[0 1 0]\n", path(0, 1, 2), "adjacency matrix"),
    ("sage: G.am()\n[0 1 0]\n[1 0 1]\n[0 1 0]\n", path(0, 1, 2), "title"),
    ("1 2 0.5\n2 3 1.5\n3 4 2\n", NUMBERS, "--columns A,B names"),
    ("a,b,weight\na,c,2\nc,b,3\n", path(*"acb"), "read 'a,b,weight' as a header"),
    ("a,b,type\na,c,road\nc,b,rail\n", path(*"acb"), "read 'a,b,type' as a header"),
    ("FALSE,TRUE,FALSE\nTRUE,FALSE,TRUE\nFALSE,TRUE,FALSE\n", path(0, 1, 2), "matrix"),
    ("a,False,True,False\nb,True,False,True\nc,False,True,False\n", path(*"abc"), "matrix"),
    (";a;b;c\na;0,0;1,0;0,0\nb;1,0;0,0;1,0\nc;0,0;1,0;0,0\n", path(*"abc"), "matrix"),
]

# The file, the line at fault, the option as the message names it, and what the option gives.
AMBIGUOUS = [
    ("A small tree\nA B\nB C\n", 1, "--header", {"header": True}, path(*"ABC")),
    ("person,friend\n" + W, 1, "--header", {"header": True}, NAMES),
    ("Friends\n" + W, 1, "--header", {"header": True}, NAMES),
    ("0,1\n" + W, 1, "--header", {"header": True}, NAMES),
    ("My best friends\nperson,friend\n" + W, 2, "--header", {"header": True}, NAMES),
    ("Graph 1\n" + SPACED, 1, "--header", {"header": True}, NUMBERS),
    ("4 3\n" + SPACED, 1, "--header", {"header": True}, NUMBERS),
    ("4\n" + SPACED, 1, "--header", {"header": True}, NUMBERS),
    ("3 2\n2 1\n1 0\n", 1, "--no-header", {"header": False}, path(3, 2, 1, 0)),
    ("from,to\nto,fro\n", 1, "--no-header", {"header": False}, path("from", "to", "fro")),
    ("1 2 5\n2 3 6\n3 4 7\n", 1, "--columns 1,2", {"format": "edgelist"}, NUMBERS),
    ("V1,V2,V3\n1,2,7\n2,3,8\n3,4,9\n", 2, "--columns 1,2", {"format": "csv"}, NUMBERS),
    (";0;1;2\n0;ann;bob;1\n1;bob;cy;1\n2;cy;di;1\n", 2, "--columns 2,3", {"format": "csv"}, NAMES),
    ("t,i,j\n9,1,2\n9,2,3\n8,3,4\n", 2, "--columns 2,3", {"columns": "i,j"}, NUMBERS),
    ("1 pp 2\n2 pd 3\n3 pp 4\n", 1, "--columns 1,3", {"columns": (1, 3)}, NUMBERS),
    ("1 2 3\n3 4 5\n", 1, "--format adjlist", {"format": "adjlist"}, path(2, 1, 3, 4) | path(3, 5)),
    ("2 1 3\n3 4\n1\n4\n", 3, "--format", {"format": "adjlist"}, NUMBERS),
    ("bob ann cy\ncy di\nann\ndi\n", 3, "--format adjlist", {"format": "adjlist"}, NAMES),
    ("ann,bob,x\nbob,cy,y\ncy,di,x\n", 1, "--columns 1,2", {"format": "csv"}, NAMES),
    ("u,v,weight\n1,2,1\n2,3,0\n3,4,1\n", 3, "--format edgelist", {"format": "edgelist"}, NUMBERS),
    ("0 2 0\n2 0 5\n0 5 0\n", 1, "--format matrix", {"format": "matrix"}, path(0, 1, 2)),
    ("0 1 0\n0 0 1\n0 0 0\n", 1, "--undirected", {"undirected": True}, path(0, 1, 2)),
    ("1 -> 2\n2 -> 3\n3 -> 4\n", 1, "--undirected", {"undirected": True}, NUMBERS),
    ("Source,Target,Type\n1,2,Directed\n", 2, "--undirected", {"undirected": True}, path(1, 2)),
    ("1,2.0\n2,3.0\n3,4.0\n", 2, "--labels number", {"labels": "number"}, NUMBERS),
    ("1,01\n01,001\n", 1, "--labels text", {"labels": "text"}, path("1", "01", "001")),
    ("DE,NA\nNA,ZA\n", 1, "--labels text", {"labels": "text"}, path("DE", "NA", "ZA")),
    (W + "#x,di\n", 4, "--comments", {"comments": True}, NAMES),
    (W + "#x,di\n", 4, "--no-comments", {"comments": False}, NAMES | path("#x", "di")),
    ("ann,bob #x\nbob,cy\ncy,di\n", 1, "--comments", {"comments": True}, NAMES),
    ("1 2\n2 3\n\n1 2\n3 4\n", 4, "--format edgelist", {"format": "edgelist"}, NUMBERS),
    (W.replace(",", ":"), 1, "--delimiter", {"delimiter": ":"}, NAMES),
    ("0 1\n1\n", 2, "--format adjlist", {"format": "adjlist"}, path(0, 1)),
    ("v0 v2 v1\nv1\nv2\n", 2, "--format adjlist", {"format": "adjlist"}, path("v1", "v0", "v2")),
    ("4\n3\n" + SPACED, 1, "--header", {"header": True}, NUMBERS),
    ("1--2;\n2--3;\n3--4;\n", 1, "--format pairs", {"format": "pairs"}, NUMBERS),
    ("a-b\nb-c\n", 1, "--delimiter -", {"delimiter": "-"}, path(*"abc")),
    ("1 2 2 3\n3 4\n", 2, "--format pairs", {"format": "pairs"}, NUMBERS),
    ("1 2 0\n2 1 3 0\n3 2 0\n", 2, "--format adjlist", {"format": "adjlist"}, path(1, 2, 3)),
    ("a,b,km\na,c,2\nc,b,3\n", 1, "--header", {"header": True, "columns": "1,2"}, path(*"acb")),
    (
        "0,1,2\nann,bob,5\nbob,cy,6\ncy,di,7\n",
        1,
        "--header",
        {"header": True, "format": "csv"},
        NAMES,
    ),
    ("a,0,2,0\nb,2,0,5\nc,0,5,0\n", 1, "--format matrix", {"format": "matrix"}, path(*"abc")),
    ("a\tb c\td e\nb c\nd e\n", 2, "adjlist", {"format": "adjlist"}, path("b c", "a", "d e")),
    ("1:2\n2:3\n3:4\n", 1, "--delimiter", {"delimiter": ":"}, NUMBERS),
]

REFUSED = [
    ('"": a\n', "line 1: expected 'vertex: neighbours'"),
    (N + "Total,4\n", "line 4: 'Total' may be a caption"),
    ("graph 1\n1 2\n2 3\ngraph 2\n1 3\n", "'graph' may be a caption"),
    ("0 1 1 2 2 3\n", "which of the 6 columns hold vertices"),
    ("a,b\nsource,target\nx,y\n", "not connected"),
    ("1 2\n2 3\nsource target\n5 6\n", "not connected"),
    ("x y\ny #a\n#z w\n", "line 3: the graph is not connected"),
    ("node,neighbour\n1,2 3\n2,1\n", "line 2: '2 3' may be several vertices"),
    (N + "4\n", "line 4: expected the two ends"),
    (N + "4,\n", "line 4: expected the two ends"),
    (N + ",4\n", "line 4: expected the two ends"),
    ("9\n" + N, "line 1: '9' may be a title or an isolated vertex"),
    ("eve\n" + W, "line 1: 'eve' may be a title or an isolated vertex"),
    (W + "eve\n", "line 4: expected the two ends"),
    (N + "4,4\n", "line 4: the graph has a loop at vertex 4"),
    (N + "8,9\n", "line 4: the graph is not connected"),
    ("8,9\n" + N, "line 2: the graph is not connected"),
    ("a,b\nc,d\n", "not connected"),
    ("v1,v2\nv3,v4\nv4,v5\n", "not connected"),
    (W + 'di,"ev', "line 4: a quotation mark"),
    ("1 2 {}\n2 3 {}\n3 4", "line 3: the line is cut short"),
    ("1 2 {}\n2 3 {'wei", "line 2: the line is cut short"),
    ("1 2 0.5\n2 3 0.5\n3 4", "line 3: the row has 2 columns"),
    ("source target\nOslo New York\n", "line 2: the rows have 3 columns"),
    ("1,5,6\n2,6,7\n3,7,3\n", "--columns 2,3"),
    ("source,target\n", "no edge"),
    ("source,target\n1,2\nsource,target\n2,3\n", "line 3: the header is repeated"),
    ("0 1 0 0\n1 0 1 0\n0 1 0 1\n", "not square"),
    ("0 1 0\n1 0 0\n0 0 0\n", "line 3: the graph is not connected"),
    ("1: 2\n2: 1\n3:\n", "line 3: the graph is not connected"),
    ("1: 2\n2: 1\n1: 3\n", "line 3: '1' has a list on line 1"),
    ("A graph on 5 vertices\n" + N, "line 1: the counts 'A graph on 5 vertices' do not fit"),
    ("# Nodes: 4 Edges: 4\n" + SPACED, "line 1: the counts"),
    ("N=3\n1: 2\n2: 1\n", "line 1: the counts 'N=3'"),
    ("n = 4\n010\n101\n010\n", "line 1: the counts"),
    ("1: 2 0\n2: 3 0\n3: 0\n", "may be a vertex or an end mark"),
    ("top 1 3\n" + SPACED, "line 1: 'top 1 3' may be a title or an edge"),
    ("node,n1,n2,n3\n1,2,3,4\n2,1,3,4\n3,1,2,4\n4,1,2,3\n", "--format adjlist --header"),
    ("k,i,j\n1,5,6\n2,6,7\n3,7,3\n", "does not show which are the ends"),
    ("1;2,3\n2;1\n3;1\n", "line 1: '2,3' may be several vertices"),
    ("1 pp 2\n2 pp 3\n2 pp 4\n", "--columns 1,3"),
    ("x y w\n1 2 3 0.4\n2 1 3 0.6\n3 1 2 1.5\n", "--columns 2,3"),
    ("u v\n1 2 0.5\n2 3 1.5\n", "line 2: the rows have 3 columns and the header 2"),
    ("n1,n2,n3\n1,2,3\n1,3,4\n", "does not show which are the ends"),
    (",V1,V2,V3\n1,a,b,d\n2,b,a,c\n3,c,b,d\n4,d,a,c\n", "does not show which are the ends"),
    (
        "Figure 3\nwho whom years\n1 2 0.5\n2 3 1.5\n",
        "line 1: the row has 2 columns",
    ),
    (N + "Figure,3\nTotal,4\n", "line 4: 'Figure' may be a caption"),
    ("0 1 2 2\n1 2 3 4\n", "one edge a column"),
    (",V1,V2,V3,note\n1,0,1,0,x\n2,1,0,1,x\n3,0,1,0,x\n", "does not show which are the ends"),
    ("New York Ulm\nNew York Rio\n", "which of the 3 columns hold vertices"),
    (NETWORKX.format("") + "Ulm New York\nNew York\n", "line 4: networkx gives every vertex a row"),
    (NETWORKX.format("") + "1 2 3\n2 3\n", "'3' has none"),
    (N + "#DIV/0!,1\n", "line 4: '#DIV/0!' may mark a missing value"),
    ("1 - 2 - 3\n", "give each edge a line"),
    ("New York Oslo {}\nOslo Ulm {}\n", "a label holds the delimiter"),
    ('a,"b\nb,c\nc,"d\n', "line 1: a quotation mark"),
    ("# nothing here at all\n\n", "no graph"),
]


@pytest.mark.parametrize(("text", "edges"), QUIET)
def test_ordinary_files_need_no_option(files, text, edges):
    assert files.edges(text) == edges
    assert files.notes(text) == ""


@pytest.mark.parametrize(("text", "edges", "note"), NOTED)
def test_an_assumption_is_noted(files, text, edges, note):
    assert files.edges(text) == edges
    assert note in files.notes(text)


@pytest.mark.parametrize(("text", "line", "flag", "options", "edges"), AMBIGUOUS)
def test_ambiguity_names_the_option_that_settles_it(files, text, line, flag, options, edges):
    message = files.error(text)
    assert message.startswith(f"g, line {line}: ")
    assert flag in message
    assert files.edges(text, **options) == edges


@pytest.mark.parametrize(("text", "cause"), REFUSED)
def test_damage_is_refused(files, text, cause):
    assert cause in files.error(text)


@pytest.mark.parametrize("counts", ["5 3", "4 4", "1000000000 3"])
def test_counts_show_isolated_vertices_and_truncation(files, counts):
    assert "do not fit" in files.error(f"{counts}\n{SPACED}", header=True)


@pytest.mark.parametrize(("text", "line", "flag", "options", "edges"), AMBIGUOUS)
def test_every_option_that_is_named_gives_the_graph_that_is_promised(
    files, text, line, flag, options, edges
):
    message, advice = files.error(text), files.advice(text)
    assert advice
    for option, keywords in advice.items():
        promise = message.partition(f"; {option} ")[2].partition("; --")[0]
        if promise.endswith("further choice"):
            assert files.advice(text, **keywords)
            continue
        [record] = files.records(text, **keywords)
        record.require_connected()
        if option != "--undirected":
            assert f"({len(record.graph)} vertices, {record.graph.size()} edge" in promise


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("5 3\n" + SPACED, ["--no-header"]),
        ("2 1 3\n3 4\n1\n4\n", ["--format adjlist"]),
        ("1 2 0\n2 1 3 0\n3 2 0\n", ["--format adjlist"]),
        ("1 2 x\n1 3 y\n", []),
        ("0,a,b\n1,b,c\n2,c,d\n", ["--columns 2,3"]),
        ("e 1 2\ne 2 3\n", []),
        ("p edge 3\ne 1 2\ne 2 3\n", []),
        ("4 7\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", []),
        (N + "9\n", ["--format adjlist"]),
        ("Room 1 Room 2\nRoom 1 Room 3\nRoom 3 Room 4\n", []),
        ("New York Ulm\nNew York Rio\n", []),
        ("a b New York\nb c New York\n", ["--columns 1,2"]),
        ("0 1 2 2\n1 2 3 4\n", []),
        ("1 2 5\n2 1 3\n3 2\n4 5\n5 1 4\n", ["--format adjlist"]),
        ("a b 1 2\nb c 3\n", []),
        ("A pp B C\nB pd D\nC pp D\n", []),
        ("t,i,j\n7,1,2\n8,2,3\n9,3,4\n", ["--columns 2,3"]),
    ],
)
def test_an_option_that_does_not_work_is_not_named(files, text, options):
    assert list(files.advice(text)) == options


def test_header_takes_no_edge_from_below_a_title(files):
    assert files.edges("My graph\n" + N, header=True) == NUMBERS
    assert "may mean the title" in files.error("My best friends\n" + W, header=True)
    assert files.edges("My best friends\ncy,bob\nbob,ann\ncy,di\n", header=True) == NAMES


def test_a_format_that_is_asked_for_takes_edited_lists_of_networkx(files):
    text = NETWORKX.format("") + "1 2\n2 3\n3 4\n"
    assert files.edges(text, format="adjlist") == NUMBERS
    assert "'4' has none" in files.notes(text, format="adjlist")


def test_row_numbers_do_not_hide_a_second_component(files):
    assert files.shapes('"from" "to"\n"1" 2 3\n"2" 4 5\n') == ["2-3 4-5"]


def test_one_vertex_is_an_adjacency_list(files):
    [G] = files.graphs("a\n", name="one.ADJLIST")
    assert list(G) == ["a"]


def test_a_format_that_is_asked_for_settles_a_short_header(files):
    assert files.edges("u v\n1 0 1\n2 1 3\n3 2 3\n", format="csv") == path(0, 1, 3, 2)
    assert files.edges("u v\n0 1 2\n1 2 3\n2 3 4\n", format="csv") == path(0, 1, 2, 3)
