package dev.facegraph.cli.startup;

import java.util.Arrays;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * One call of {@link java.lang.invoke.LambdaMetafactory#metafactory}, and the code that does the same without it: a
 * class that holds the captured values, and a bridge in the host, from where private methods can be reached.
 *
 * @param method the name of the interface's method
 * @param factory from the captured values to the interface
 * @param erased the type of the interface's method
 * @param target what the lambda calls
 * @param specific that type with its type arguments filled in
 */
record LambdaSite(
        ClassReader host, int number, String method, Type factory, Type erased, Handle target, Type specific) {
    static final String FACTORY = "of";

    private static final Type OBJECT = Type.getType(Object.class);
    private static final Method CONSTRUCTOR = new Method("<init>", "()V");
    private static final int HIDDEN_STATIC = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

    String className() {
        return host.getClassName() + "$$Linked" + number;
    }

    private boolean inInterface() {
        return (host.getAccess() & Opcodes.ACC_INTERFACE) != 0;
    }

    /** Takes the captured values and then the arguments. */
    private Method bridge() {
        Type[] parameters = Stream.of(factory.getArgumentTypes(), erased.getArgumentTypes())
                .flatMap(Arrays::stream)
                .toArray(Type[]::new);
        return new Method("linked$" + number, erased.getReturnType(), parameters);
    }

    byte[] toClass() {
        Type self = Type.getObjectType(className());
        Type[] captured = factory.getArgumentTypes();
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {factory.getReturnType().getInternalName()};
        int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
        writer.visit(Opcodes.V17, access, className(), null, OBJECT.getInternalName(), interfaces);

        Method constructor = new Method(CONSTRUCTOR.getName(), Type.VOID_TYPE, captured);
        GeneratorAdapter code = start(writer, Opcodes.ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, CONSTRUCTOR);
        for (int i = 0; i < captured.length; i++) {
            writer.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "c" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "c" + i, captured[i]);
        }
        finish(code);

        code = start(writer, HIDDEN_STATIC, new Method(FACTORY, factory.getDescriptor()));
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        finish(code);

        code = start(writer, Opcodes.ACC_PUBLIC, new Method(method, erased.getDescriptor()));
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "c" + i, captured[i]);
        }
        code.loadArgs();
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, host.getClassName(), bridge().getName(), bridge().getDescriptor(), inInterface());
        finish(code);
        return writer.toByteArray();
    }

    void addBridge(ClassVisitor toHost) {
        GeneratorAdapter code = start(toHost, HIDDEN_STATIC | (inInterface() ? Opcodes.ACC_PUBLIC : 0), bridge());
        Type owner = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        }
        Type[] given = bridge().getArgumentTypes();
        Type[] wanted = Type.getArgumentTypes(target.getDesc());
        int captures = factory.getArgumentCount();
        int receivers = given.length - wanted.length;
        for (int i = 0; i < given.length; i++) {
            Type known = i < captures ? given[i] : specific.getArgumentTypes()[i - captures];
            code.loadArg(i);
            convert(code, given[i], known);
            convert(code, known, i < receivers ? owner : wanted[i - receivers]);
        }
        code.visitMethodInsn(opcode(), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
        }
        finish(code);
    }

    private int opcode() {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) return;
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (!isPrimitive(to)) {
            code.checkCast(to);
        } else if (from.equals(Type.getType(Character.class))) {
            // The one wrapper that widens to a number without being a Number.
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else {
            code.unbox(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static GeneratorAdapter start(ClassVisitor owner, int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, owner);
    }

    private static void finish(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }
}
