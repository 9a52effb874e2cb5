#include "ui/screen/derived.h"

#include "render/layout.h"
#include "ui/records.h"

void derived_free(Derived *derived) {
    LIST_FREE(derived->solution);
    blocks_free(&derived->left);
    groups_free(&derived->members);
    free(derived->block_order);
    cover_tree_free(&derived->first_tree);
    free(derived->tree_places);
    pieces_free(&derived->pieces);
    *derived = (Derived){0};
}

void derived_update(Derived *derived, const Workspace *workspace) {
    if (derived->revision == workspace->now.revision && derived->problem == workspace->problem &&
        derived->record == workspace->current)
        return;
    derived_free(derived);
    *derived = (Derived){.revision = workspace->now.revision,
                         .problem = workspace->problem,
                         .record = workspace->current};
    if (!current_record(workspace))
        return;
    const Network *network = workspace_network(workspace);
    derived->solution = record_links(workspace, current_record(workspace));
    Links all = links_concat(&network->edges, &derived->solution);
    derived->left = blocks_find(&all, network->node_count);
    LIST_FREE(all);
}

const int32_t *derived_block(Derived *derived, const Workspace *workspace, int32_t rank,
                             int32_t *size) {
    if (!derived->block_order) {
        derived->members = block_members(&workspace->analysis.blocks);
        derived->block_order =
            groups_largest_first(&derived->members, workspace->analysis.blocks.block_count);
    }
    *size = group_size(&derived->members, derived->block_order[rank]);
    return group_items(&derived->members, derived->block_order[rank]);
}

const Pieces *derived_pieces(Derived *derived, const Workspace *workspace, Link failed,
                             bool with_solution) {
    const Network *network = workspace_network(workspace);
    if (derived->pieces.piece && link_joins(&derived->pieces_subject, failed.u, failed.v) &&
        derived->pieces_with_solution == with_solution)
        return &derived->pieces;
    pieces_free(&derived->pieces);
    derived->pieces = pieces_after(&network->edges, with_solution ? &derived->solution : NULL,
                                   network->node_count, failed);
    derived->pieces_subject = failed;
    derived->pieces_with_solution = with_solution;
    return &derived->pieces;
}

const CoverTree *derived_first_tree(Derived *derived, const Workspace *workspace) {
    if (!derived->first_tree.home)
        derived->first_tree = tree_at(&workspace->stepper->reduction, 0);
    return &derived->first_tree;
}

const Point *derived_tree_places(Derived *derived, const Workspace *workspace) {
    const Stepper *stepper = workspace->stepper;
    const int32_t shrunk = tally_at(&stepper->reduction, stepper->position).shrunk;
    if (!derived->tree_places || derived->tree_shrunk != shrunk) {
        free(derived->tree_places);
        derived->tree_places = layout_tree(&stepper->cover.tree);
        derived->tree_shrunk = shrunk;
    }
    return derived->tree_places;
}
