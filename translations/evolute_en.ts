<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>took %n closed shapes inside the figure as holes</source>
        <translation>
            <numerusform>took %n closed shape inside the figure as a hole</numerusform>
            <numerusform>took %n closed shapes inside the figure as holes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>reversed %n triangles that faced the opposite way to their neighbours</source>
        <translation>
            <numerusform>reversed %n triangle that faced the opposite way to its neighbours</numerusform>
            <numerusform>reversed %n triangles that faced the opposite way to their neighbours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>filled %n narrow cracks</source>
        <translation>
            <numerusform>filled %n narrow crack</numerusform>
            <numerusform>filled %n narrow cracks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>sewed loose patches together at %n points, across gaps of up to %1</source>
        <translation>
            <numerusform>sewed loose patches together at %n point, across gaps of up to %1</numerusform>
            <numerusform>sewed loose patches together at %n points, across gaps of up to %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n patches that lie on top of others</source>
        <translation>
            <numerusform>left out %n patch that lies on top of another</numerusform>
            <numerusform>left out %n patches that lie on top of others</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n sheets of no thickness, such as bulkheads</source>
        <translation>
            <numerusform>left out %n sheet of no thickness, such as a bulkhead</numerusform>
            <numerusform>left out %n sheets of no thickness, such as bulkheads</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n triangles that repeat others</source>
        <translation>
            <numerusform>left out %n triangle that repeats another</numerusform>
            <numerusform>left out %n triangles that repeat others</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>welded %n vertices to others less than %1 away</source>
        <translation>
            <numerusform>welded %n vertex to another less than %1 away</numerusform>
            <numerusform>welded %n vertices to others less than %1 away</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n numbers were not used, from this one on</source>
        <translation>
            <numerusform>%1: %n number was not used</numerusform>
            <numerusform>%1: %n numbers were not used, from this one on</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>closed %n openings of smaller bodies, where they meet a larger one</source>
        <translation>
            <numerusform>closed %n opening of a smaller body, where it meets a larger one</numerusform>
            <numerusform>closed %n openings of smaller bodies, where they meet a larger one</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n planes that are not joined to the hull</source>
        <translation>
            <numerusform>left out %n plane that is not joined to the hull</numerusform>
            <numerusform>left out %n planes that are not joined to the hull</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n surfaces or other entities could not be read; check that no part of the hull is missing</source>
        <translation>
            <numerusform>%n surface or other entity could not be read; check that no part of the hull is missing</numerusform>
            <numerusform>%n surfaces or other entities could not be read; check that no part of the hull is missing</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>left out %n numbers after the last of the announced panels</source>
        <translation>
            <numerusform>left out %n number after the last of the announced panels</numerusform>
            <numerusform>left out %n numbers after the last of the announced panels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected points</source>
        <translation>
            <numerusform>%n selected point</numerusform>
            <numerusform>%n selected points</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evolute::OffsetModel</name>
    <message numerus="yes">
        <source>That removed %n offsets beyond the new keel or deck. Undo brings them back.</source>
        <translation>
            <numerusform>That removed %n offset beyond the new keel or deck. Undo brings it back.</numerusform>
            <numerusform>That removed %n offsets beyond the new keel or deck. Undo brings them back.</numerusform>
        </translation>
    </message>
</context>
</TS>
