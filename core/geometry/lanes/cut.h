#pragma once

// The inner loop of Solid::immerse, which Highway builds once for each kind of vector instruction.

namespace evolute::lanes {

inline constexpr int blockSize = 8;

/// Eight triangles, by coordinate and corner. Spare places hold zeros.
struct alignas(64) FaceBlock {
    double corner[3][3][blockSize];
    double sixVolumes[blockSize]; ///< Of the tetrahedron between the face and the origin.
    double area[blockSize];
};

/// Eight boxes, each with the sums over all the faces in it. Spare places have a negative size.
struct alignas(64) NodeBlock {
    double centre[3][blockSize];
    double halfSize[3][blockSize];
    double sixVolumes[blockSize];
    double moment[3][blockSize]; ///< 24 times the first moment.
    double area[blockSize];
    int firstChild; ///< The block that the first box stands for; the others follow it.
    bool holdsFaces;
};

/// The root is the last node.
struct Tree {
    const NodeBlock* nodes;
    const FaceBlock* faces;
    int root;
};

struct Plane {
    double up[3];
    double forward[3];
    double port[3];
    double height;
    double tolerance; ///< A corner no deeper than this is dry.
};

struct Cut {
    // Of the wet faces, as in NodeBlock.
    double sixVolumes;
    double moment[3];
    double area;
    // Of the waterline along the forward and port axes, as AreaMoments sums them.
    double twoAreas;
    double first[2];
    double second[2];
    double product;
    double low[2];
    double high[2];
};

bool hasAvx2();
bool hasAvx512();

/// With SSE4 or NEON, or else without vectors.
Cut cutPortably(const Tree& tree, const Plane& plane);
// On a processor that lacks its instructions, each of these falls back to the one before.
Cut cutWithAvx2(const Tree& tree, const Plane& plane);
Cut cutWithAvx512(const Tree& tree, const Plane& plane);

} // namespace evolute::lanes
