#include "core/geometry/polygon.h"
#include "tests/support.h"

namespace evolute::test {

TEST(MeshRepair, WindsFacesAndBodiesOutwards)
{
    Mesh mesh = boxShip(10, 4, 3);
    for (std::size_t i = 2; i < mesh.triangles.size(); ++i)
        std::swap(mesh.triangles[i][0], mesh.triangles[i][1]);
    append(mesh, boxMesh({0, 5, 0}, {10, 6, 1}));
    Warnings warnings;
    EXPECT_NEAR(volumeOf(closedBodies(mesh, warnings)), 130, 1e-10);
    EXPECT_THAT(joined(warnings), HasSubstr("reversed"));
}

TEST(MeshRepair, LeavesOutAnInnerShell)
{
    Mesh mesh = boxShip(10, 4, 3);
    append(mesh, boxMesh({1, -1, 1}, {2, 1, 2}));
    Warnings warnings;
    EXPECT_NEAR(volumeOf(closedBodies(mesh, warnings)), 120, 1e-10);
    EXPECT_THAT(joined(warnings), HasSubstr("2 m³ that lies inside"));
}

TEST(MeshRepair, CountsOnceWhatBodiesShare)
{
    Warnings warnings;
    Mesh touching = boxShip(10, 4, 3);
    append(touching, boxMesh({2, -1, 3}, {4, 1, 5}));
    EXPECT_NEAR(volumeOf(closedBodies(touching, warnings)), 128, 1e-7);
    EXPECT_EQ(joined(warnings), "");

    Mesh overlapping = boxShip(10, 4, 3);
    append(overlapping, boxMesh({2, -1, 1}, {4, 1, 5}));
    const Mesh both = closedBodies(overlapping, warnings);
    EXPECT_NEAR(volumeOf(both), 128, 1e-7);
    EXPECT_TRUE(openEdges(both).empty());
}

TEST(MeshRepair, ClosesTheOpenFootOfADeckhouseButNotAHoleInTheHull)
{
    Mesh house = boxMesh({2, -1, 2.5}, {4, 1, 5});
    house.triangles.erase(house.triangles.begin(), house.triangles.begin() + 2);
    Mesh ship = boxShip(10, 4, 3);
    append(ship, house);
    Warnings warnings;
    EXPECT_NEAR(volumeOf(closedBodies(ship, warnings)), 128, 1e-7);
    EXPECT_THAT(joined(warnings), HasSubstr("closed 1 opening"));
    ship.triangles.erase(ship.triangles.begin());
    EXPECT_THAT(errorOf([&] { closedBodies(ship, warnings); }), HasSubstr("the mesh leaks"));
}

TEST(Polygon, TriangulatesAConcaveFigureWithoutOverlap)
{
    const Polyline2 letterC{{0, 0}, {1.5, 0}, {3, 0}, {3, 1}, {1, 1}, {1, 2}, {3, 2}, {3, 3}, {0, 3}};
    double area = 0;
    for (const auto& [a, b, c] : triangulate(letterC))
        area += std::abs(signedArea({letterC[a], letterC[b], letterC[c]}));
    EXPECT_NEAR(area, 7, 1e-12);
}

} // namespace evolute::test
