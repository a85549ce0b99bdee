package dev.facegraph.cli.startup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Rewrites one class so that its lambdas and method references need no linking. Serializable ones are left alone. */
final class LambdaClasses extends ClassVisitor {
    private final ClassReader host;
    private final List<LambdaSite> sites = new ArrayList<>();

    private LambdaClasses(ClassReader host, ClassWriter rewritten) {
        super(Opcodes.ASM9, rewritten);
        this.host = host;
    }

    /** Returns the rewritten class and a class for each of its lambdas, by internal name. */
    static Map<String, byte[]> of(byte[] classFile) {
        ClassReader host = new ClassReader(classFile);
        ClassWriter rewritten = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        LambdaClasses visitor = new LambdaClasses(host, rewritten);
        host.accept(visitor, 0);
        Map<String, byte[]> classes = new LinkedHashMap<>();
        classes.put(host.getClassName(), rewritten.toByteArray());
        for (LambdaSite site : visitor.sites) classes.put(site.className(), site.toClass());
        return classes;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitInvokeDynamicInsn(String method, String factory, Handle bootstrap, Object... arguments) {
                if (!bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                        || !bootstrap.getName().equals("metafactory")) {
                    super.visitInvokeDynamicInsn(method, factory, bootstrap, arguments);
                    return;
                }
                LambdaSite site = new LambdaSite(
                        host,
                        sites.size(),
                        method,
                        Type.getMethodType(factory),
                        (Type) arguments[0],
                        (Handle) arguments[1],
                        (Type) arguments[2]);
                sites.add(site);
                super.visitMethodInsn(Opcodes.INVOKESTATIC, site.className(), LambdaSite.FACTORY, factory, false);
            }
        };
    }

    @Override
    public void visitEnd() {
        for (LambdaSite site : sites) site.addBridge(getDelegate());
        super.visitEnd();
    }
}
