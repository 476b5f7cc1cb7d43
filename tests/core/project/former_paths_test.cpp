// Programs that were written against earlier releases include these paths.
#include <core/io/stl.h>
#include <core/loading/loaded_case.h>
#include <core/project/project_file.h>
#include <core/sailing/polar.h>

#include <gtest/gtest.h>

namespace evolute::test {

TEST(FormerPaths, StillDeclareWhatTheyDid)
{
    EXPECT_TRUE(isProjectFile("ship.evolute"));
}

} // namespace evolute::test
