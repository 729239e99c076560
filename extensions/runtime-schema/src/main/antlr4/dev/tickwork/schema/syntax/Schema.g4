// The schema language. Types and components share one rule, so that a misplaced member gets a message of its own.
grammar Schema;

file        : ('package' dotted ';' (imported | definition | ';')*)? EOF ;
imported    : 'import' STRING ';' ;
definition  : enumeration | message | set ;

enumeration : note* 'enum' name '{' constant* '}' ;
constant    : note* name '=' UINT ';' ;

message     : note* kind=('type' | 'component') name
              '{' (identity | data | setting | event | command | field | message | enumeration | ';')* '}' ;
identity    : 'id' '=' UINT ';' ;
data        : 'data' ref ';' ;
setting     : 'option' name '=' value ';' ; // Older files have these. They are ignored.
event       : note* 'event' ref name ';' ;
command     : note* 'command' response=ref name '(' request=ref ')' ';'
            | note* 'command' request=ref name 'returns' response=ref ';' // The oldest files have this order.
            ;
field       : note* fleeting='transient'?
              ( shape=('option' | 'list') '<' held=ref '>' | shape='map' '<' key=ref ',' held=ref '>' | held=ref )
              name '=' UINT ';' ;

set         : note* 'component_set' name
              '{' 'id' '=' UINT ';' ('components' '=' '[' (ref (',' ref)* ','?)? ']' ';')? '}' ;

note        : '[' ref arguments? ']' ;
arguments   : '(' (argument (',' argument)* ','?)? ')' ;
argument    : (name '=')? value ;
value       : UINT | NUMBER | STRING | ref arguments?
            | '[' (value (',' value)* ','?)? ']'
            | '{' (value ':' value (',' value ':' value)* ','?)? '}' ;

ref         : '.'? dotted ;
dotted      : name ('.' name)* ;
name        : NAME | 'package' | 'import' | 'enum' | 'type' | 'component' | 'component_set' | 'components' | 'id'
            | 'data' | 'event' | 'command' | 'transient' | 'option' | 'list' | 'map' | 'returns' ;

NAME         : [A-Za-z_] [A-Za-z0-9_]* ;
UINT         : [0-9]+ ;
NUMBER       : [+-]? [0-9]+ ('.' [0-9]*)? ([eE] [+-]? [0-9]+)? ;
STRING       : '"' ('\\' ~[\n] | ~["\\\n])* '"' ;
COMMENT      : ('//' ~[\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;
OPEN_COMMENT : '/*' ;
SPACE        : [\p{Zs}\t\n\f\uFEFF\u200B]+ -> skip ;
OTHER        : . ;
