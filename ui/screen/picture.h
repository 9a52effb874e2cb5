/* A scene on the terminal, and finding things in it. Nothing is told by colour alone. */
#pragma once

#include "render/scene.h"
#include "ui/screen/camera.h"
#include "ui/screen/canvas.h"

/* The selected mark, or -1, is always drawn and labelled. */
void draw_picture(const Terminal *terminal, const Scene *scene, const Lens *lens, int32_t selected);

Brush role_brush(Role role);
int32_t shape_character(Shape shape);
Style shape_style(Shape shape);
Style group_style(int32_t group);

/* The node or link at a screen cell; u is -1 if there is none. */
Link pick_at(const Scene *scene, const Lens *lens, int x, int y);

/* The named mark next to `from` in a direction, or -1. From -1 it is the one nearest the centre. */
int32_t mark_toward(const Scene *scene, const Lens *lens, int32_t from, Point direction);
