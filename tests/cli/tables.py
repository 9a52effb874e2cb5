"""CSV and TSV tables, as spreadsheets and people write them."""
import csv
import io

from opening import FORMATS, Opening, links

with open(FORMATS / "plan.csv", encoding="utf-8", newline="") as plan:
    HEADER, *ROWS = csv.reader(plan)
EDGES, CANDIDATES = (links(*((u, v, float(cost)) for u, v, cost, status in ROWS if status == wanted))
                     for wanted in ("existing", "candidate"))
PATH = links(("a", "b", 1), ("b", "c", 1))


def sheet(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def priced(spell):
    return [[u, v, spell(float(cost)), status] for u, v, cost, status in ROWS]


def marked(name, yes, no):
    return [HEADER[:3] + [name]] + [row[:3] + [yes if row[3] == "existing" else no] for row in ROWS]


class Links(Opening):
    def test_every_spelling_of_one_table(self):
        german = priced(lambda cost: f"{cost:,.2f} €".translate(str.maketrans(",.", ".,")))
        title = [["Network plan, 2nd draft"], ["Author:", "A. Planner"], []]
        for text in [
            sheet([HEADER] + ROWS), sheet(ROWS), sheet([HEADER] + ROWS, quoting=csv.QUOTE_ALL),
            *(sheet(rows, delimiter=mark) for mark in ";\t|" for rows in ([HEADER] + ROWS, ROWS)),
            sheet([["Von", "Nach", "Kosten", "Status"]] + german, delimiter=";"), sheet(german, delimiter=";"),
            "sep=;\n" + sheet([HEADER] + german, delimiter=";"), sheet([HEADER] + german),
            sheet([HEADER] + priced("${:,.2f}".format)), sheet([HEADER] + priced("{:.6E}".format)),
            sheet([HEADER] + priced(lambda cost: f"{cost:,}".replace(",", "\u202f"))),
            sheet(title + [HEADER] + ROWS[:2] + [[""] * 4, [], HEADER] + ROWS[2:] + [["Total", "", "5546.5"]]),
            sheet(title + [["Site A", "Site B", "Cost (EUR)", "Kind"]] + ROWS), sheet(title[:1] + ROWS),
            sheet([["From", "To", "Cost（EUR）", "Status"], ["", "", "EUR"]] + ROWS),
            sheet([f" {cell}\u00a0" for cell in row] + ["", ""] for row in [HEADER] + ROWS),
            sheet([""] + row for row in [HEADER] + ROWS), sheet([i or ""] + row for i, row in enumerate([HEADER] + ROWS)),
            sheet(row[::-1] for row in [[name.upper() for name in HEADER]] + ROWS),
            sheet([["from_node", "to_node", "build_cost_eur", "remark"]] + ROWS),
            sheet([HEADER + ["Note"]] + [row + ['two\nlines, "quoted"'] for row in ROWS]),
            "# Exported today\n# " + sheet([HEADER] + ROWS) + "# the end, at last\n",
            *(sheet(marked(*words)) for words in [("Existing", "TRUE", "FALSE"), ("built", "x", ""), ("is_candidate", "0", "1"),
                                                  ("Type", "In service", "Planned"), ("exists?", "Yes", "no"),
                                                  ("Already built", "yes", "no"), ("To build", "0", "1")]),
            sheet([["Circuit", "From substation", "To substation", "Cost/km", "Total cost", "Status"]]
                  + [[i, u, v, 9, *rest] for i, (u, v, *rest) in enumerate(ROWS)]),
        ]:
            with self.subTest(text):
                opened = self.open(text)
                self.assertEqual((opened.edges, opened.candidates, opened.warnings), (EDGES, CANDIDATES, ""))

    def test_the_answer_and_the_account(self):
        loaded, solved = self.results(None, f"load {FORMATS / 'plan.csv'}; solve")
        self.assertEqual((solved["status"], solved["cost"]), ("optimal", 2500.75))
        self.assertIn("Took 'Source' and 'Target' for the ends, 'Status' for what exists, 'Cost' for costs.", loaded["notes"])

    def test_options_override_the_usual_names(self):
        rows = [["source", "target", "cost", "p", "q", "Quote", "stage"]] + [
            ["x", "y", "1", u, v, cost, "1" if status == "existing" else "later"] for u, v, cost, status in ROWS]
        for options in ("from=p to=q cost=quote existing=stage:0,1", "from=4 to=5 cost=6 existing=7:1"):
            opened = self.open(sheet(rows), options)
            self.assertEqual((opened.edges, opened.candidates), (EDGES, CANDIDATES))
        self.assertEqual(self.open(sheet(marked("dug", "yes", "no")), "existing=dug").candidates, CANDIDATES)
        self.assertEqual(self.open(sheet(ROWS), "existing=all").edges, sorted(EDGES + CANDIDATES))
        self.assertEqual(self.open(sheet([HEADER] + ROWS), "existing=mst").candidates, CANDIDATES)
        self.assertEqual(self.open("9 a b 7 1\n9 b c 7 1", "from=2 to=3 cost=5").edges, PATH)
        self.assertEqual(self.open("START,ZIEL,LÄNGE/KM\na,b,5").edges, links(("a", "b", 5)))
        self.assertIn("such as 'Cost 2030'", self.open("from,to,Cost 2030\na,b,5").notes)
        self.assertEqual(self.open("from,to,weight\na,b,-1\nb,c,2", "cost=none").edges, PATH)

    def test_a_first_row_is_data_unless_something_marks_it(self):
        for text in ("a,b\nb,c", "a,b\nc,d", "node1,node2\nnode3,node4", "source,target\ntarget,c", "#1,#2\n#2,#3",
                     "New York\tBoston\nBoston\tSan Jose", "a,b,existing\nc,d,candidate", "a,b,\nc,d,5", "start,end\nend,c"):
            opened = self.open(text)
            self.assertEqual(len(opened.edges + opened.candidates), 2, text)
        for header in ("node1,node2", "u,v,w", "here,there,weight"):
            rows = "".join(f"\n{u},{v}" + ",1" * (header.count(",") - 1) for u, v, _ in PATH)
            self.assertEqual(self.open(header + rows).edges, PATH, header)
        unclear = "here,there\na,b\nb,c"
        self.assertIn("header=yes", self.open(unclear).warnings)
        self.assertEqual(self.open(unclear, "header=yes").edges, PATH)
        self.assertEqual(len(self.open("from,to\na,b", "header=no").edges), 2)

    def test_other_numbers_decide_what_1234_means(self):
        def lengths(*cells, mark=",", options=""):
            rows = [["from", "to", "km"]] + [[i, i + 1, cell] for i, cell in enumerate(cells)]
            return [length for _, _, length in self.open(sheet(rows, delimiter=mark), options).edges]
        self.assertEqual(lengths("1.234", "2"), [1.234, 2])
        self.assertEqual(lengths(" $-   ", "$2"), [0, 2])
        self.assertEqual(lengths("3 km", "4.5km"), [3, 4.5])
        self.assertEqual(lengths("1,234", "2", mark=";"), [1.234, 2])
        self.assertEqual(lengths("1,234", "2.5"), [1234, 2.5])
        self.assertEqual(lengths("1.234", "2,5", mark=";"), [1234, 2.5])
        self.assertEqual(lengths("1.234", "0.125", mark=";"), [1.234, 0.125])
        self.assertEqual(lengths("1,234", options="decimal=point"), [1234])
        self.assertEqual(lengths("1.234", mark=";", options="decimal=comma"), [1234])

    def test_doubts_are_spoken(self):
        for text, doubt in [("from,to\nVienna,Graz\nvienna,Linz", "look alike"), ("from,to\n1,2\n2.0,3", "look alike"),
                            ("from,to\nZürich,Bern\nZu\u0308rich,Chur", "look alike"), ("from,to\nAue,b\nＡｕｅ.,c", "look alike"),
                            *((sheet(marked(*words)), f"whatever its '{words[0]}' says") for words in [
                                ("Link type", "Existing fibre", "Planned fibre"), ("Has been built", "yes", "no"), ("Existing / New", "E", "N")]),
                            ("from,to,status\na,b,up\nb,c,down", "every link is taken as existing"),
                            ("from,to,cost,status\na,b,1,existing\nb,c,,planned", "no cost for 1 link"),
                            ("from,to,quote,status\na,b,1,existing\nb,c,2,planned", "cost= names"),
                            ("from,to,km,Cost (EUR/km)\na,b,2,3", "is a rate"),
                            ("L1,a,b,5\nL2,b,c,6", "column 3"), ("a;b,c\nd;e,f", "delimiter=comma")]:
            self.assertIn(doubt, self.open(text).warnings, text)

    def test_what_is_ambiguous_or_wrong_is_refused(self):
        self.refuses([
            ('from,to,cost\na,b,"1,234"', "g:2:", "ambiguous", "decimal="), ("from;to;cost\na;b;1.234", "g:2:", "ambiguous"),
            ("from,to,cost\na,b,1,5", "g:2:", "4 cells"), ("from,to,cost\na,b,1\n\nb,,2", "g:4:", "'to'"),
            ("from,to,cost\na,b,ten", "g:2:", "'ten'"), ("a,b,ten\nb,c,2", "g:1:", "'ten'"), ("from,to,cost\na,b,-2", "g:2:", "negative"),
            ("from,to,cost\na,b,€1\nb,c,$2", "g:3:", "in $"), ("from,to,cost\na,b,1e99", "g:2:", "limit"),
            ('from,to\n"a,b\nb,c\n"c",d', "g:2:", "not closed"), ('from,to\na,b\nb,"c', "g:3:", "not closed"),
            ("from,to,Cost (EUR),Cost (USD)\na,b,1,2", "chooses one", "Cost (USD)"),
            ("from,to,status\na,b,existing\nb,c,candidat3", "g:3:", "neither existing nor candidate"),
            ("from,to,cost,status\na,b,1,existing\nb,c,n/a,candidate", "g:3:", "'n/a'"),
            ("from,to,length\na,b,300\nb,c,2 km", "g:3:", "unit"),
            ("id,label\n1,a\n2,b", "g:1:", "nodes="), ("from,to\n", "no nodes"), ("from,to\na,b", "from=form", "did you mean 'from'"),
            (",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0", "matrix"), ("0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0", "matrix"),
            ("a,b,c\n0,1,2\n1,0,3\n2,3,0", "matrix"), (",a,b,c\na,1,1,1\nb,1,1,0\nc,1,0,1", "matrix"),
        ])


class Nodes(Opening):
    SITES = {"Aue": (12.701, 50.587), "Bühl": (8.135, 48.696), "Celle": (10.081, 52.625), "Den Haag": (4.288, 52.078)}

    def test_a_table_of_nodes_gives_names_and_places(self):
        text = (FORMATS / "sites.csv").read_text(encoding="utf-8")
        for sites in (text + "Total,,204,35", "Sites\n\n" + text.replace(",", ";").replace(".", ",")):
            self.write("sites", sites.encode("utf-16"))
            for graph in ("from,to\n1,a\na,3\n3,4", "1 a\na 3\n3 4", "graph {1 -- a -- 3 -- 4}", "from,to\nAue,Bühl\nCelle,Den Haag"):
                opened = self.open(graph, "nodes=sites")
                self.assertEqual((opened.points, opened.metric, opened.warnings), (self.SITES, "geographic", ""))

    def test_a_table_of_points_alone_is_spanned(self):
        opened = self.open((FORMATS / "sites.csv").read_bytes())
        self.assertEqual((opened.points, len(opened.edges)), (self.SITES, 3))

    def test_strays_on_either_side_are_named(self):
        self.write("sites", "a,0,0\nc,6,0\nz,9,9")
        opened = self.open("a b\nb c", "nodes=sites")
        self.assertEqual(opened.points, {"a": (0, 0), "b": (3, 0), "c": (6, 0), "z": (9, 9)})
        for warning in ("lacks b", "no link reaches z", "no coordinates for b"):
            self.assertIn(warning, opened.warnings)

    def test_candidates_may_go_by_id_or_by_name(self):
        for ends in ("1,4", "Aue,Den Haag"):
            self.write("offers", f"from,to,quote\n{ends},7")
            opened = self.open("1 a\na 3\n3 4", f"nodes={FORMATS / 'sites.csv'} candidates=offers cost=quote")
            self.assertEqual(opened.candidates, [("Aue", "Den Haag", 7)])

    def test_a_table_of_nodes_may_go_by_label(self):
        graph = '*Vertices 3\n1 "{}"\n2 "{}"\n3 "{}"\n*Edges\n1 2\n2 3'.format
        for names, options, doubt in (("abc", "", False), ("201", "", False), ("312", "", True), ("123", "label=none", False)):
            self.write("sites", "id,x,y" + "".join(f"\n{name},{x},0" for x, name in enumerate(names)))
            opened = self.open(graph(*("312" if options else names)), f"nodes=sites {options}")
            self.assertEqual((opened.points, "label=none" in opened.warnings), ({name: (x, 0) for x, name in enumerate(names)}, doubt))
        self.write("sites", "id,x,y\na,0,0\nb,1,1")
        self.refuses([(graph(*"aab"), "nodes=sites", "sites:2:", "several nodes")])

    def test_a_candidate_with_another_spelling_of_an_accent_is_explained(self):
        self.write("offers", "Bu\u0308hl c")
        self.refuses([("Bühl b\nb c", "candidates=offers", "looks alike")])

    def test_faults_name_the_table_of_nodes(self):
        self.write("g", "a b")
        for sites, *parts in [("id,x,y\na,1,2\nb,east,3", "sites:3:", "'east'"), ("id,x,y\np,1,2", "sites:", "none of the links' ends"),
                              ("id,x,y\na,1,2\na,2,2", "sites:3:", "other coordinates"), ("id,lat,lon\na,100,2", "sites:2:", "globe")]:
            self.write("sites", sites)
            self.refusal(None, "load g nodes=sites", *parts)
